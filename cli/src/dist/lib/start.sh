# Sourced after tuning.sh. It becomes the JVM, so that signals reach Pintail. PINTAIL_JAVA_OPTS adds JVM flags.

tuned=$home/lib/tuned
if ! is_tuned "$tuned" && [ ! -w "$home/lib" ]; then
  case ${XDG_CACHE_HOME:-} in
    /*) tuned=$XDG_CACHE_HOME ;;
    *) [ -d "${HOME:-}/Library/Caches" ] && tuned=$HOME/Library/Caches || tuned=${HOME:-/dev/null}/.cache ;;
  esac
  copy=$(printf %s "$home" | cksum)
  tuned=$tuned/pintail/tuned/${copy%% *}
fi

set -- "-Dpintail.home=$home" -jar "$jar" "$@"
if is_tuned "$tuned"; then
  [ ! -f "$tuned/$java_version.jsa" ] || set -- "-XX:SharedArchiveFile=$tuned/$java_version.jsa" "$@"
elif [ -z "${PINTAIL_NO_TUNING:-}" ]; then
  # For the next start. It holds none of this one's streams, and is no child of the JVM.
  ( (trap '' HUP && tune "$tuned" 19) </dev/null >/dev/null 2>&1 &)
fi

[ ! -t 0 ] || set -- -Dpintail.stdin.terminal=true "$@"
[ ! -t 1 ] || set -- -Dpintail.stdout.terminal=true "$@"
[ ! -t 2 ] || set -- -Dpintail.stderr.terminal=true "$@"
[ ! -d "${TMPDIR:-}" ] || set -- "-Djava.io.tmpdir=$TMPDIR" "$@"
set -f
exec "$java" "@$home/lib/jvm.options" ${PINTAIL_JAVA_OPTS:-} "$@"
