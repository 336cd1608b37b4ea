# For the scripts that try an installed Ledscript. Each sets $sign to the path for its script.
export LC_ALL=C.UTF-8

root=$PWD
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)

# Runs a command in a shell of its own, so that any failure within it counts.
it() {
    local name=$1 status
    shift
    set +e
    (set -e; "$@") >"$scratch/log" 2>&1
    status=$?
    set -e
    if [ $status -ne 0 ]; then
        cat "$scratch/log"
        echo "FAIL $name"
        exit 1
    fi
    echo "PASS $name"
}

# Must print the same bytes as the first run did, and nothing on stderr.
traces_alike() {
    "$1" trace "$sign" --set 'text=Iı°' --for 1s >trace.out 2>trace.err
    cat trace.err
    [ ! -s trace.err ]
    grep -q '^0 bus 0f000f00' trace.out
    [ -f first.out ] || cp trace.out first.out
    cmp first.out trace.out
}

main_job() {
    rm -rf out
    traces_alike "$1"
    "$1" check --deny-warnings "$sign"
    "$1" run "$sign" --for 100ms >run.out
    grep -q '#' run.out
    "$1" render "$sign" --for 1s -o out/é.gif
    [ "$(head -c 6 out/é.gif)" = GIF89a ]
    "$1" build "$sign" --target c -o out
    grep -q _tick out/*.h
}

write_sign() {
    cat >"$sign" <<'END'
chain bus { chips 2 * max7219 }
display sign: matrix on bus
input text: text 8 chars "ı°" = "Hi"
animation main on sign { scroll text }
END
}
