"""The adapter template, built outside the checkout as a newcomer would, and used through the product."""

import csv
import os
import pty
import select
import shutil
import termios

import pytest

SECRET = "a b@c"


@pytest.fixture(scope="module")
def config(maven, root, tmp_path_factory):
    """A config directory with the template's jar dropped in, beside a broken one. Building runs the template's tests."""
    project = tmp_path_factory.mktemp("outside") / "my-adapter"
    shutil.copytree(root / "examples" / "adapter-template", project, ignore=shutil.ignore_patterns("target"))
    assert "Failures: 0, Errors: 0" in maven.run(project, "package")
    home = tmp_path_factory.mktemp("config")
    plugins = home / "pintail" / "plugins"
    plugins.mkdir(parents=True)
    jar = shutil.copy(project / "target" / "pintail-h2.jar", plugins)
    with open(jar, "rb") as whole:
        (plugins / "half.jar").write_bytes(whole.read(10_000))
    return {"XDG_CONFIG_HOME": str(home)}


@pytest.fixture(scope="module")
def birds(pintail, config, tmp_path_factory):
    target = f"h2:{tmp_path_factory.mktemp('h2') / 'birds'}"
    sql = """create table seen (name varchar, n numeric(30, 2));
             insert into seen values ('teal', 12345678901234567890.10), ('東京', null)"""
    pintail("query", "-u", "ann", target, "--password", SECRET, "-c", sql, env=config)
    return target


def test_adapters_names_the_plugin_and_the_broken_jar(pintail, config):
    rows = {row["name"]: row for row in csv.DictReader(pintail("adapters", "--csv", env=config).stdout.splitlines())}
    assert (rows["h2"]["kind"], rows["h2"]["version"], rows["h2"]["problem"]) == ("plug-in", "1.0", "")
    assert "cannot read half.jar" in rows["half.jar"]["problem"]


def test_queries_and_catalog_go_through_it(pintail, config, birds):
    login = [birds, "-u", "ann", "--password", SECRET]
    done = pintail("query", *login, "--csv", "-c", "select * from seen where name <> :x", "--param", "x=smew", env=config)
    assert (done.stdout, done.stderr) == ("NAME,N\nteal,12345678901234567890.10\n東京,\n", "")
    assert "PUBLIC.SEEN" in pintail("catalog", *login, "--path", "PUBLIC", env=config).stdout
    assert "--mode=CHOICE" in pintail("query", "-a", "h2", "--help", env=config).stdout


def test_without_a_terminal_nobody_is_asked(pintail, config, birds):
    assert "Wrong user name or password" in pintail("info", birds, "-u", "ann", code=3, env=config).stderr


def read_until(terminal, text):
    seen = b""
    while text.encode() not in seen:
        assert select.select([terminal], [], [], 60)[0], seen
        seen += os.read(terminal, 4096)
    return seen.decode()


@pytest.mark.parametrize(
    "keys, expected, code", [(SECRET + "\n", "teal", 0), ("nope\n", "Wrong user name", 3), ("\x03", "interrupted", 130)]
)
def test_the_prompt_does_not_echo_even_in_a_pipeline(pintail, config, birds, keys, expected, code):
    script = 'exec "$@" <<END\nselect min(name) from seen\nEND'
    pid, terminal = pty.fork()
    if pid == 0:
        command = ["sh", "-c", script, "sh", *pintail.command, "query", birds, "-u", "ann"]
        os.execvpe("sh", command, {**pintail.environment, **config})
    with os.fdopen(terminal, "wb", buffering=0) as keyboard:
        read_until(terminal, "Password for ann: ")
        keyboard.write(keys.encode())
        assert keys.strip() not in read_until(terminal, expected)
        assert os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]) == code
        assert termios.tcgetattr(terminal)[3] & termios.ECHO
