#!/usr/bin/env bash
# The step of action.yml. Every check runs, also after one has failed.
set -euo pipefail
ledscript=$GITHUB_ACTION_PATH/ledscript

fail() {
    echo "::error::$1"
    exit 2
}

require_boolean() {
    [[ $2 = true || $2 = false ]] || fail "$1 must be true or false"
}

require_boolean deny-warnings "$INPUT_DENY_WARNINGS"
require_boolean format "$INPUT_FORMAT"
require_boolean test "$INPUT_TEST"
paths=()
while IFS= read -r path; do
    [ -z "$path" ] || paths+=("$path")
done <<<"$INPUT_PATHS"
[ ${#paths[@]} -gt 0 ] || fail "paths is empty; name a script or a folder"

"$ledscript" --version
bin=$(mktemp -d "$RUNNER_TEMP/ledscript.XXXXXX")
ln -s "$ledscript" "$bin"
echo "$bin" >>"$GITHUB_PATH"

status=0
check=(check --format github)
[ "$INPUT_DENY_WARNINGS" = false ] || check+=(--deny-warnings)
"$ledscript" "${check[@]}" -- "${paths[@]}" || status=$?

# What follows prints text from the scripts, which the runner must not take for its commands.
token=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
echo "::stop-commands::$token"
[ "$INPUT_FORMAT" = false ] || "$ledscript" fmt --check -- "${paths[@]}" 2>&1 || status=$?
[ "$INPUT_TEST" = false ] || "$ledscript" test -- "${paths[@]}" 2>&1 || status=$?
echo "::$token::"
exit $status
