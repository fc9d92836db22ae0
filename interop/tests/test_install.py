"""./install and ./package, used outside the checkout by a user who is not root. One build serves every test."""

import os
import platform
import pwd
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

import pytest
from hazards import until
from terminal import CTRL_J, CTRL_Q, Terminal

NOBODY = pwd.getpwnam("nobody") if os.geteuid() == 0 else None
AS_USER = [shutil.which("setpriv"), f"--reuid={NOBODY.pw_uid}", f"--regid={NOBODY.pw_gid}", "--clear-groups"] if NOBODY else []
JAVA_HOME = Path(os.environ.get("JAVA_HOME") or Path(shutil.which("java")).resolve().parents[1])
ODD_NAME = "my tools é #1 100%"
SPECIES = ["query", "--example", "-tAc", "select count(*) from species"]


class User:
    """Has a home, a temporary folder and a bare environment."""

    def __init__(self, place, home="home of ", **variables):
        self.home, self.tmp = (own(Path(tempfile.mkdtemp(prefix=name, dir=place))) for name in (home, "tmp"))
        self.environment = {
            "HOME": str(self.home), "TMPDIR": str(self.tmp), "PATH": f"{self.home}/.local/bin:/usr/bin:/bin", "LC_ALL": "C.UTF-8",
            "JAVA_HOME": str(JAVA_HOME), "PINTAIL_NO_TUNING": "1", **variables,
        }

    def start(self, *command, cwd=None, **variables):
        streams = dict(stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        environment = {**self.environment, **variables}
        return subprocess.Popen([*AS_USER, *map(str, command)], cwd=cwd or self.home, env=environment, text=True, **streams)

    def run(self, *command, code=0, **options):
        """Its stdout and stderr."""
        process = self.start(*command, **options)
        out, err = process.communicate(timeout=300)
        assert process.returncode == code, out + err
        return out, err

    def terminal(self, *command):
        variables = [f"{name}={value}" for name, value in {**self.environment, "TERM": "xterm-256color"}.items()]
        return Terminal([*AS_USER, "/usr/bin/env", "-i", *variables, *map(str, command)], home=self.home)

    def assert_works(self, launcher):
        """With every native library, and in the IDE. Nothing may appear on stderr, where the JVM would warn."""
        for name in ("a.parquet", "a.csv.zst"):
            assert self.run(launcher, "query", "sqlite::memory:", "-c", "select 'é' as e", "-o", self.tmp / name) == ("", "")
        both = f"from '{self.tmp}/a.parquet' union all from '{self.tmp}/a.csv.zst'"
        assert self.run(launcher, "query", "-tAc", both) == ("é\né\n", "")
        with self.terminal("/bin/sh", "-c", 'exec "$0" --example 2>"$TMPDIR/stderr"', launcher) as ide:
            ide.wait("species")
            ide.send(CTRL_J)
            ide.wait("Eurasian wigeon")
            ide.send(CTRL_Q)
            assert ide.process.wait(60) == 0
        assert [line for line in (self.tmp / "stderr").read_text().splitlines() if not line.startswith("note: ")] == []
        assert sorted(os.listdir(self.tmp)) == ["a.csv.zst", "a.parquet", "stderr"]


def own(path):
    if NOBODY:
        subprocess.check_call(["chown", "-R", f"{NOBODY.pw_uid}:{NOBODY.pw_gid}", path])
    return path


def files_in(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*"))


@pytest.fixture(scope="module")
def place():
    """Unlike pytest's folders, every user can enter it."""
    with tempfile.TemporaryDirectory(prefix="pintail-install-") as folder:
        os.chmod(folder, 0o755)
        yield Path(folder)


@pytest.fixture(scope="module")
def owner(root, pintail, place):
    """Has cloned Pintail, packaged it into ~/dist, installed it and deleted the clone. The clone borrows the checkout's build."""
    user = User(place, home="home")  # With a space in it, bash-completion would not find the user's scripts.
    clone = user.home / "a clone"
    shutil.copytree(root, clone, ignore=shutil.ignore_patterns(".*", "target", "__pycache__"), copy_function=shutil.copy)
    shutil.copytree(root / ".build" / "pintail", clone / ".build" / "pintail", ignore=shutil.ignore_patterns("tuned"))
    (clone / ".build" / "built").touch()
    own(clone)
    user.archives = [Path(line) for line in user.run("./package", "../dist", cwd=clone)[0].splitlines()]
    assert "note: installed" in user.run("./install", cwd=clone, PINTAIL_NO_TUNING="")[1]
    shutil.rmtree(clone)
    user.home.chmod(0o755)
    user.launcher = user.home / ".local" / "bin" / "pintail"
    return user


def unpack(archive, place):
    """Into a folder with an odd name that its user cannot write."""
    folder = Path(tempfile.mkdtemp(dir=place)) / ODD_NAME
    folder.mkdir()
    folder.parent.chmod(0o755)
    subprocess.check_call(["tar", "xzf", archive, "-C", folder, "--strip-components=1"])
    (folder / "lib").chmod(0o555)
    return folder


@pytest.fixture(scope="module")
def portable(owner, place):
    return unpack(owner.archives[0], place)


@pytest.fixture(scope="module")
def self_contained(owner, place):
    return unpack(owner.archives[2], place)


def archived_classes(user, launcher):
    loaded = user.run(launcher, "--version", PINTAIL_JAVA_OPTS="-Xlog:class+load")[0]
    return re.findall(r"(\S+) source: shared objects file", loaded)


def test_an_install_outlives_its_clone(owner):
    assert owner.run("pintail", *SPECIES) == ("12\n", "")
    assert "dev.pintail.cli.Dispatcher" in archived_classes(owner, "pintail")
    assert (owner.home / ".local" / "lib" / "pintail" / "docs" / "install.md").is_file()


def test_an_install_serves_another_user_with_a_read_only_home(owner, place):
    user = User(place)
    user.home.chmod(0o555)
    user.assert_works(owner.launcher)
    assert files_in(user.home) == []


def test_the_portable_archive_runs_through_links_from_a_read_only_home(portable, place):
    user = User(place)
    (user.home / "far").symlink_to(portable / "bin" / "pintail")
    (user.home / "near").symlink_to("far")
    user.home.chmod(0o555)
    assert user.run("./near", *SPECIES) == ("12\n", "")
    assert user.run("sh", "pintail", "--version", cwd=portable / "bin")[0].startswith("pintail 0.")
    assert (files_in(user.home), files_in(user.tmp)) == (["far", "near"], [])


def test_the_zip_has_the_same_files_and_a_windows_launcher(owner, portable):
    with zipfile.ZipFile(owner.archives[1]) as archive:
        names = {name.split("/", 1)[1].rstrip("/"): name for name in archive.namelist()}
        assert sorted(filter(None, names)) == files_in(portable)
        script = archive.read(names["bin/pintail.cmd"])
    assert script.count(b"\n") == script.count(b"\r\n") > 0


@pytest.mark.parametrize("route", ["portable", "self_contained"])
def test_two_first_runs_race_to_unpack_the_natives(request, place, route):
    user = User(place)
    racers = [user.start(request.getfixturevalue(route) / "bin" / "pintail", *SPECIES) for _ in range(2)]
    assert [racer.communicate(timeout=300) for racer in racers] == [("12\n", "")] * 2
    unpacked = [path.name for path in (user.home / ".cache" / "pintail" / "native").glob("*/*")]
    assert (sorted(unpacked), files_in(user.tmp)) == (["libduckdb.so", "libjnidispatch.so"], [])


def test_the_self_contained_archive_needs_no_java_and_tunes_itself(self_contained, place, postgres_uri, flight_sql_uri):
    tools = Path(tempfile.mkdtemp(dir=place))
    tools.chmod(0o755)
    for tool in Path("/usr/bin").iterdir():
        if not tool.name.startswith("j") and tool.name != "nice":
            (tools / tool.name).symlink_to(tool)
    # At its lowest priority, the tuning would wait for as long as the machine is busy.
    (tools / "nice").write_text('#!/bin/sh\nshift 2\nexec "$@"\n')
    (tools / "nice").chmod(0o755)
    user = User(place, PATH=str(tools), JAVA_HOME="/nowhere")
    launcher = self_contained / "bin" / "pintail"
    assert user.run(launcher, "query", postgres_uri, "-tAc", "select 42", PINTAIL_NO_TUNING="") == ("42\n", "")
    assert user.run(launcher, "query", flight_sql_uri, "-tAc", "select 42") == ("42\n", "")
    user.assert_works(launcher)
    tuned = user.home / ".cache" / "pintail" / "tuned"
    until(lambda: any(tuned.glob("*/*.for")) and not any(tuned.glob("*/work")), "the class archive", 300)
    # The runtime comes with no archive of its own. From a path with spaces, Java 17 archives only its own classes.
    assert "java.lang.String" in archived_classes(user, launcher)


def test_the_self_contained_archive_has_only_its_own_natives(self_contained):
    cpu = {"x86_64": "amd64|x86[-_]64", "aarch64": "aarch64|arm64"}[platform.machine()]
    kept = {}
    for jar in (self_contained / "lib").rglob("*.jar"):
        with zipfile.ZipFile(jar) as entries:
            if natives := [name for name in entries.namelist() if re.search(r"\.(so|so_\w+|dll|dylib|jnilib|a)$", name)]:
                kept[jar.name] = natives
    assert len(kept) >= 6
    assert all(len(names) == 1 and re.search(f"(?i)linux.({cpu})", names[0]) for names in kept.values()), kept


def test_the_runtime_stands_alone_and_trusts_the_usual_authorities(self_contained, run):
    runtime = self_contained / "runtime"
    assert [path for path in runtime.rglob("*") if not path.resolve().is_relative_to(runtime)] == []
    assert run([runtime / "bin" / "keytool", "-list", "-cacerts", "-storepass", "changeit"]).count("trustedCertEntry") > 50


def newer_java():
    for release in Path("/usr/lib/jvm").glob("*/release"):
        if 'JAVA_VERSION="25' in release.read_text():
            return str(release.parent)
    pytest.skip("no Java 25 is installed in /usr/lib/jvm")


def test_java_25_prints_no_warning(owner, place, postgres_uri, flight_sql_uri):
    user = User(place, JAVA_HOME=newer_java())
    assert "Java 25" in user.run(owner.launcher, "--version")[0]
    user.assert_works(owner.launcher)
    for server in (postgres_uri, flight_sql_uri):
        assert user.run(owner.launcher, "query", server, "-tAc", "select 42") == ("42\n", "")


def test_an_archive_installs_into_a_prefix_and_uninstalls(portable, place):
    user = User(place)
    prefix = user.home / ODD_NAME
    (prefix / "bin").mkdir(parents=True)
    (prefix / "bin" / "pintail").write_text("someone else's")
    own(prefix)
    assert "was not made by this script" in user.run(portable / "install", "--prefix", ODD_NAME, code=2)[1]
    assert "cannot be written" in user.run(portable / "install", "--prefix", portable / "lib", code=2)[1]
    assert files_in(prefix) == ["bin", "bin/pintail"]

    (prefix / "bin" / "pintail").rename(prefix / "bin" / "other")
    assert "is not on PATH" in user.run(portable / "install", "--prefix", ODD_NAME)[1]
    mine = prefix / "lib" / "pintail" / "examples" / "mine.sql"
    mine.write_text("select 1")
    user.run(portable / "install", f"--prefix={prefix}/")
    assert user.run(prefix / "bin" / "pintail", *SPECIES) == ("12\n", "")

    mine.unlink()
    user.run(prefix / "lib" / "pintail" / "install", "--uninstall")
    assert files_in(prefix) == ["bin", "bin/other"]


def require(program):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")


def test_man_finds_a_page_with_every_flag(owner):
    require("man")
    page, warnings = owner.run("man", "--warnings", "pintail", MANWIDTH="200")
    assert warnings == ""
    overview = owner.run("pintail", "--help")[0]
    commands = re.findall(r"(?m)^  pintail ([a-z]+)  ", overview)
    assert {"query", "copy"} < set(commands)
    for text in [overview, *(owner.run("pintail", command, "--help")[0] for command in commands)]:
        assert text.splitlines()[0].removeprefix("Usage: ") in page
        flags = set(re.findall(r"(?m)^ {2,6}(?:-\w+, )*(--[\w-]+)", text))
        assert {flag for flag in flags if flag not in page and not flag.startswith(("--duckdb-", "--sqlite-"))} == set()


# What is typed before Tab, and what Tab makes of it.
COMPLETIONS = [
    ("que", "query"),
    ("ponds.d", "ponds.duckdb"),
    ("--theme drac", "--theme dracula"),
    ("query --on-e", "query --on-error"),
    ("query --format parq", "query --format parquet"),
    ("query --format=mark", "query --format=markdown"),
    ("query -c x -f rep", "query -c x -f report.sql"),
    ("query --sslmode verify-f", "query --sslmode verify-full"),
    ("copy a b --mode repl", "copy a b --mode replace"),
    ("copy a b --to-adapter sq", "copy a b --to-adapter sqlite"),
    ("config val", "config validate"),
    ("config init --read-o", "config init --read-only"),
    ("format --check rep", "format --check report.sql"),
    ("copy --verify ponds.d", "copy --verify ponds.duckdb"),
]
SHELLS = {
    "bash": (["bash", "--norc"], "PS1='$ '; . /usr/share/bash-completion/bash_completion"),
    "zsh": (["zsh", "-f"], "PS1='$ '; fpath+=(~/.local/share/zsh/site-functions); autoload compinit; compinit -D"),
    "fish": (["fish"], "function fish_prompt; echo '$ '; end; set fish_autosuggestion_enabled 0"),
}


@pytest.mark.parametrize("shell", SHELLS)
def test_tab_completes(owner, shell):
    require(shell)
    command, setup = SHELLS[shell]
    # With this folder there, fish does not start to parse every man page.
    owner.run("mkdir", "-p", ".local/share/fish/generated_completions")
    owner.run("touch", "ponds.duckdb", "report.sql")
    with owner.terminal(*command) as terminal:
        terminal.send(f"{setup}; echo rea''dy\r")
        # Keys that come before the prompt are echoed by the terminal, in the prompt's way.
        terminal.wait(lambda screen: re.search(r"ready\s+\$", screen) and terminal.is_raw())
        for typed, completed in COMPLETIONS:
            terminal.send(f"\x15pintail {typed}\t")
            terminal.wait(f"$ pintail {completed}")
