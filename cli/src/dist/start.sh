# Sourced by both launchers, after find-java.sh and with $home set to the distribution. It becomes the JVM, so that
# signals reach Pintail. PINTAIL_JAVA_OPTS adds JVM flags. With PINTAIL_MAKE_ARCHIVE set, it writes the class archive
# that speeds up later starts on this JVM instead.

# Java decodes arguments and file names by the locale, and in an ASCII one it would mangle every other character.
if [ "${LC_ALL:-${LC_CTYPE:-${LANG:-}}}" != C.UTF-8 ] && [ -d /proc/self ]; then
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
  esac
fi

archive=$home/lib/classes-$java_version.jsa
flags="-XX:+UseSerialGC -Xms32m -Xmn16m -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable -Dfile.encoding=UTF-8"
# Native drivers parse on the calling thread's stack, and a deeply nested query overruns the default size.
flags="$flags -Xss16m"
# Code that runs once a batch is not worth the optimising compiler's time. Code that runs once a row still gets it.
flags="$flags -XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=150000"
[ "$java_version" -lt 23 ] || flags="$flags --sun-misc-unsafe-memory-access=allow"

if [ -n "${PINTAIL_MAKE_ARCHIVE:-}" ]; then
  "$java" $flags --add-opens=java.base/java.nio=ALL-UNNAMED "-XX:DumpLoadedClassList=$archive.list" \
    "-Dpintail.home=$home" -cp "$home/lib/pintail-cli.jar" dev.pintail.cli.Training &&
    "$java" $flags -Xshare:dump "-XX:SharedClassListFile=$archive.list" "-XX:SharedArchiveFile=$archive.part" \
      -cp "$home/lib/pintail-cli.jar" &&
    mv -f "$archive.part" "$archive"
  status=$?
  rm -f "$archive.list" "$archive.part"
  exit $status
fi

[ ! -t 0 ] || flags="$flags -Dpintail.stdin.terminal=true"
[ ! -t 1 ] || flags="$flags -Dpintail.stdout.terminal=true"
[ ! -t 2 ] || flags="$flags -Dpintail.stderr.terminal=true"
set -- "-Dpintail.home=$home" -jar "$home/lib/pintail-cli.jar" "$@"
[ ! -d "${TMPDIR:-}" ] || set -- "-Djava.io.tmpdir=$TMPDIR" "$@"
[ ! -f "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
set -f
exec "$java" $flags ${PINTAIL_JAVA_OPTS:-} "$@"
