name: Ledscript
description: Checks and tests Ledscript scripts, and puts the ledscript command on the PATH.

inputs:
  paths:
    description: Scripts and folders, one on each line.
    default: .
  deny-warnings:
    description: Whether a warning fails the step.
    default: "true"
  format:
    description: Whether scripts must be laid out as "ledscript fmt" does it.
    default: "true"
  test:
    description: Whether to run the test blocks.
    default: "true"

runs:
  using: composite
  steps:
    - shell: bash
      # Through the environment, so that the shell never reads an input as code.
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_DENY_WARNINGS: ${{ inputs.deny-warnings }}
        INPUT_FORMAT: ${{ inputs.format }}
        INPUT_TEST: ${{ inputs.test }}
      run: '"$GITHUB_ACTION_PATH/.github/action.sh"'
