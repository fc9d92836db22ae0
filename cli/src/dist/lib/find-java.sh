# Sourced with $home set to the distribution. Sets $java to the JVM, $java_real to its real path, $java_release to its
# whole version and $java_version to its feature release, or exits with a message.

fail() {
  printf 'pintail: error: %s\n' "$1" >&2
  exit 2
}

if [ -x "$home/runtime/bin/java" ]; then
  java=$home/runtime/bin/java
elif [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at a JDK 17 or newer, or unset it."
else
  java=$(command -v java) || fail "Java was not found. Install a JDK 17 or newer, and put it on PATH or set JAVA_HOME."
fi

# The JDK's release file answers without starting a JVM.
java_real=$(readlink -f "$java" 2>/dev/null) || java_real=$java
java_release=
if [ -r "${java_real%/bin/java}/release" ]; then
  while IFS='="' read -r key _ value _; do
    [ "$key" = JAVA_VERSION ] && java_release=$value && break
  done <"${java_real%/bin/java}/release"
fi
[ -n "$java_release" ] || java_release=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
java_version=${java_release#1.}
java_version=${java_version%%[!0-9]*}
[ -n "$java_version" ] || fail "$java does not run. Install a JDK 17 or newer, and put it on PATH or set JAVA_HOME."
[ "$java_version" -ge 17 ] ||
  fail "Pintail needs Java 17 or newer, but $java is Java $java_version. Set JAVA_HOME to a newer JDK."

# Java decodes arguments and file names by the locale, and in an ASCII one it would mangle every other character.
if [ "${LC_ALL:-${LC_CTYPE:-${LANG:-}}}" != C.UTF-8 ] && [ -d /proc/self ]; then
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
  esac
fi
