# Sourced by the scripts at the top of a checkout, with $root set to it. Builds the distribution $home under .build/.

build=$root/.build
home=$build/pintail
. "$root/cli/src/dist/lib/find-java.sh"
. "$root/cli/src/dist/lib/tuning.sh"

is_current() {
  [ -f "$build/built" ] &&
    [ -z "$(find "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main "$root"/adapters/*/pom.xml \
      "$root"/adapters/*/src/main "$root/cli/src/dist" "$root/examples/wetlands" -newer "$build/built" 2>/dev/null)" ]
}

take_lock() {
  mkdir -p "$build" 2>/dev/null && [ -w "$build" ] || fail "Pintail must be built, but $build cannot be written."
  until try_lock "$build/lock" "$$"; do
    sleep 1
  done
  trap release_lock EXIT
  trap 'exit 130' INT
  trap 'exit 143' TERM HUP
}

release_lock() {
  rm -f "$build/lock"
  trap - EXIT INT TERM HUP
}

compile() {
  [ -x "${java_real%/java}/javac" ] || command -v javac >/dev/null ||
    fail "$java has no compiler. Building Pintail needs a JDK 17 or newer, not a JRE."
  command -v mvn >/dev/null || fail "Maven was not found. Building Pintail needs Maven 3.8 or newer on PATH."
  echo "note: building Pintail; the first time takes a minute or two" >&2
  touch "$build/started"
  rm -rf "$root/cli/target/quick/pintail"
  if ! (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip=true -pl cli -am package) </dev/null >"$build/log" 2>&1; then
    cat "$build/log" >&2
    fail "the build failed; Maven's messages are above."
  fi
  rm -rf "$home"
  mv "$root/cli/target/quick/pintail" "$home" && mv "$build/started" "$build/built"
}

# Runs a main class of the distribution, untouched by the user's plug-ins.
run_class() {
  PINTAIL_PLUGIN_PATH='' XDG_CONFIG_HOME=$build "$java" "@$home/lib/jvm.options" -cp "$jar" "$@"
}

# All that is shipped, with the man page, the completions and the manual.
build_distribution() {
  take_lock
  is_current || compile
  rm -rf "$home/share" "$home/docs"
  run_class dev.pintail.cli.Manuals "$home/share" && cp -R "$root/docs" "$root/README.md" "$home/" ||
    fail "the manuals could not be made."
  release_lock
}
