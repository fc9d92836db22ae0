# Sourced after find-java.sh. Tuning makes the class archive that halves the time of a start. An archive fits only the
# JVM that made it and the jars at their paths, so it cannot be shipped: it is made where Pintail runs.

jar=$home/lib/pintail-cli.jar

# Whether the folder $1 was tuned for this copy and this JVM. It also counts if the JVM could make no archive.
is_tuned() {
  [ -r "$1/$java_version.for" ] && IFS= read -r tuned_for <"$1/$java_version.for" &&
    [ "$tuned_for" = "$java_release $java_real $home" ] &&
    [ ! "$jar" -nt "$1/$java_version.for" ] && [ ! "$jar" -ot "$1/$java_version.for" ]
}

# Takes the lock $1 for the process $2, unless a living process has it.
try_lock() {
  if holder=$(readlink "$1") && ! ps -p "$holder" >/dev/null 2>&1 && ! kill -0 "$holder" 2>/dev/null; then
    rm -f "$1"
  fi
  ln -s "$2" "$1" 2>/dev/null
}

# Tunes into the folder $1, at the priority $2, unless another process is doing so. In the distribution's own folder, it
# also keeps the native libraries that the training unpacked, for users who cannot write a cache.
tune() (
  mkdir -p "$1" && try_lock "$1/lock" "$(exec sh -c 'echo $PPID')" || exit
  folder=$1
  work=$folder/work
  trap 'rm -rf "$work" "$folder/lock"' EXIT
  trap 'exit 143' INT TERM
  ! is_tuned "$folder" || exit 0
  rm -rf "$work" "$folder/$java_version.for" "$folder/$java_version.jsa"
  mkdir "$work" && cd "$work" || exit

  # Neither the user's settings nor plug-ins take part, and nothing is left in the user's folders.
  unset PINTAIL_PLUGIN_PATH XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME
  export HOME="$work" XDG_CACHE_HOME="$work"
  set -- nice -n "${2:-0}" "$java" "@$home/lib/jvm.options" -cp "$jar"
  "$@" --add-opens=java.base/java.nio=ALL-UNNAMED --enable-native-access=ALL-UNNAMED -XX:DumpLoadedClassList=classes \
    "-Dpintail.home=$home" "-Duser.home=$work" "-Djava.io.tmpdir=$work" dev.pintail.cli.Training </dev/null &&
    "$@" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=archive &&
    mv -f archive "$folder/$java_version.jsa"
  status=$?
  [ "$status" -le 128 ] || exit "$status"

  if [ "$folder" = "$home/lib/tuned" ] && mkdir -p "$folder/native"; then
    for library in pintail/native/*; do
      [ ! -d "$library" ] || mv "$library" "$folder/native/"
    done
  fi
  printf '%s\n' "$java_release $java_real $home" >stamp && touch -r "$jar" stamp &&
    mv -f stamp "$folder/$java_version.for"
  exit "$status"
)
