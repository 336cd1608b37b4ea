# Functions that start $jar, for bin/ledscript and for the launcher of a checkout. Settings:
#   JAVA_HOME            the Java to use, if not the one on PATH
#   LEDSCRIPT_JAVA_OPTS  more options for Java, such as -Xmx256m
#   LEDSCRIPT_CACHE      the folder for the start-up cache; empty for none

fail() {
    printf 'error: %s\n' "$1" >&2
    exit 2
}

find_java() {
    if [ -n "${JAVA_HOME-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; correct or unset it"
    else
        java=$(command -v java) || fail "there is no java on PATH; install Java 17 or newer"
    fi
}

require_java_17() {
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
    [ "${version:-17}" -ge 17 ] || fail "$java is too old; install Java 17 or newer, or set JAVA_HOME"
}

# In the C locale, or one that is not installed, Java loses the accents of arguments and paths.
use_utf8() {
    [ ! -d /System/Library ] || return 0 # macOS always uses UTF-8.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX | *.[Uu][Tt][Ff]*) ;;
        *) case $(locale charmap 2>/dev/null) in ANSI* | UTF-8 | '') ;; *) return 0 ;; esac ;;
    esac
    LC_ALL=C.UTF-8
    export LC_ALL
}

# Most commands are short, so Java should compile little, and quickly.
flags='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable'
flags="$flags -XX:CompileThresholdScaling=3 -Dguice_bytecode_gen_option=DISABLED"

# The cache holds the classes of a typical run, ready to map. Its name changes with Java and the jar.
name_cache() {
    cache=${LEDSCRIPT_CACHE-$1}
    key=$(LC_ALL=C TZ=UTC0 ls -dilnL "$java" "$jar" | cksum)
    archive=$cache/ledscript-${key%% *}.jsa
}

# One attempt for each name, whatever comes of it.
claim_cache() {
    [ -n "$cache" ] && mkdir -p "$cache" 2>/dev/null && mkdir "$archive.d" 2>/dev/null
}

fill_cache() {
    find "$cache" -name 'ledscript-*.jsa*' -prune -mtime +30 -exec rm -rf {} +
    "$java" $flags "-XX:DumpLoadedClassList=$archive.d/classes" -cp "$jar" \
        org.ledscript.cli.internal.ClassCacheWarmup "$archive.d/scripts" &&
        "$java" $flags -Xshare:dump "-XX:SharedClassListFile=$archive.d/classes" \
            "-XX:SharedArchiveFile=$archive.d/new" -cp "$jar" &&
        mv "$archive.d/new" "$archive" &&
        { sync "$archive"; true >"$archive.d/$(($(wc -c <"$archive")))"; }
    rm -rf "$archive.d/classes" "$archive.d/scripts" "$archive.d/new"
} </dev/null >/dev/null 2>&1

# Java crashes on a damaged cache. So a seal, named for its size, is written once it is on disk.
cache_is_whole() {
    [ -n "$cache" ] && [ -r "$archive" ] || return
    seal=$archive.d/$(($(wc -c <"$archive")))
    [ -e "$seal" ] && [ ! "$archive" -nt "$seal" ]
}

launch() {
    # Java would take the first file that it opens for a stdin that is closed.
    { true 3<&0; } 2>/dev/null || exec </dev/null
    terminals=
    [ ! -t 0 ] || terminals=0
    [ ! -t 1 ] || terminals=${terminals}1
    [ ! -t 2 ] || terminals=${terminals}2
    # The language server runs for hours, and the optimising compiler halves the time of each check.
    jit=
    [ "${1-}" != lsp ] || jit='-XX:TieredStopAtLevel=4 -XX:CompileThresholdScaling=1'
    set -- -jar "$jar" "$@"
    if cache_is_whole; then
        set -- "-XX:SharedArchiveFile=$archive" "$@"
    else
        require_java_17
        if claim_cache; then
            (exec </dev/null >/dev/null 2>&1; trap '' HUP INT; fill_cache &)
        fi
    fi
    set -f
    exec "$java" $flags $jit "-Dledscript.terminals=$terminals" ${LEDSCRIPT_JAVA_OPTS-} "$@"
}
