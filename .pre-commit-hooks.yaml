# Each hook builds Ledscript on first use, which needs a JDK 17 or newer and Maven.
- id: ledscript-fmt
  name: ledscript fmt
  description: Lays scripts out in the standard way.
  language: script
  entry: ledscript fmt --
  files: \.led$
  require_serial: true

# These two take the whole repository, as a changed font or import can break any script.
- id: ledscript-check
  name: ledscript check
  description: Checks scripts against the language and the data sheets.
  language: script
  entry: ledscript check
  args: [--deny-warnings, .]
  pass_filenames: false
  always_run: true

- id: ledscript-test
  name: ledscript test
  description: Runs the test blocks on simulated chips.
  language: script
  entry: ledscript test
  args: [.]
  pass_filenames: false
  always_run: true
