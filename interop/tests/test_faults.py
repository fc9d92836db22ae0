"""Faults in the middle of a query, an export and a copy. docs/faults.md states what must hold after each."""

import contextlib
import importlib.util
import os
import shutil
import signal
from pathlib import Path

import pytest
from hazards import ENDLESS, STALLING, Proxy, until
from terminal import Terminal

LOST = "the connection to the server was lost"


@pytest.fixture(scope="module")
def old_files(pintail, tmp_path_factory):
    """A file of each kind, whose relation `kept` holds 42."""
    folder = tmp_path_factory.mktemp("old")
    for kind in ("duckdb", "sqlite"):
        pintail("query", folder / f"kept.{kind}", "-c", "create table kept as select 42 as g")
    for kind in ("csv", "parquet", "xlsx"):
        pintail("query", "-c", "select 42 as g", "-o", folder / f"kept.{kind}")
    return folder


class Job:
    """A command that would replace old data if it ever ended."""

    def __init__(self, name, desk, victim, uri, old_files):
        self.desk, self.victim = desk, victim
        self.file = None
        self.is_midway = victim.is_asleep
        replace = ["--to-table", "kept", "--mode", "replace"]
        if name == "query":
            self.arguments = ["query", uri, "-c", "insert into kept select 1 union all select 2 from pg_sleep(600)"]
        elif name == "export":
            self.file = Path(shutil.copy(old_files / "kept.csv", desk.work))
            self.arguments = ["query", uri, "-c", STALLING, "-o", self.file]
            self.is_midway = lambda: victim.is_asleep() and desk.is_writing()
        elif name == "copy-out":
            self.file = Path(shutil.copy(old_files / "kept.duckdb", desk.work))
            self.arguments = ["copy", uri, self.file, "--query", STALLING, *replace]
        else:
            self.arguments = ["copy", ":memory:", uri, "--query", "select range as g from range(100000000000)", *replace]
            self.is_midway = victim.is_loading

    def await_middle(self, process):
        until(lambda: process.poll() is not None or self.is_midway(), "the middle of the job")
        assert process.poll() is None, process.stderr and process.stderr.read()

    def start(self):
        process = self.desk.start(*self.arguments)
        self.await_middle(process)
        return process

    def assert_no_trace(self):
        self.victim.assert_untouched()
        self.desk.assert_tidy(*([self.file.name] if self.file else []))
        if self.file:
            assert self.desk.run("query", self.file, "-tAc", "from kept limit 2") == "42"


@pytest.fixture(params=["query", "export", "copy-out", "copy-in"])
def job(request, desk, victim, proxy, old_files):
    return Job(request.param, desk, victim, victim.uri(proxy.port), old_files)


def assert_fails(process, codes, words):
    """With one message, which has the words."""
    message = process.communicate(timeout=60)[1]
    assert process.returncode in codes, message
    assert message.startswith("pintail: error: ") and message.count("pintail: error: ") == 1, message
    assert words in message and "Exception" not in message and "unexpected failure" not in message, message


def test_the_server_is_killed(job, victim):
    process = job.start()
    victim.kill()
    assert_fails(process, [3], LOST)
    victim.start()
    job.assert_no_trace()


def test_the_connection_is_cut(job, proxy):
    process = job.start()
    proxy.cut()
    assert_fails(process, [3], LOST)
    job.assert_no_trace()


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM], ids=lambda stop: stop.name)
def test_a_signal(job, stop):
    process = job.start()
    process.send_signal(stop)
    assert_fails(process, [128 + stop], "interrupted")
    job.assert_no_trace()


def test_the_process_is_killed(job, desk):
    process = job.start()
    process.kill()
    process.wait()
    desk.run("--version")
    job.assert_no_trace()


def test_the_terminal_hangs_up(job, desk):
    with Terminal(desk.command(*job.arguments), home=desk.home, environment=desk.environment) as terminal:
        job.await_middle(terminal.process)
        terminal.hang_up()
        assert terminal.process.wait(60) == 128 + signal.SIGHUP
    job.assert_no_trace()


@pytest.mark.parametrize("job", ["export"], indirect=True)
def test_ctrl_c_ends_the_wait_for_a_silent_network(job, proxy):
    process = job.start()
    proxy.silence()
    process.send_signal(signal.SIGINT)
    assert_fails(process, [130], "interrupted")
    proxy.cut()
    job.assert_no_trace()


@pytest.mark.parametrize("driver", ["flightsql", "jdbc", "adbc"])
def test_no_driver_takes_a_cut_for_the_end_of_the_result(request, root, desk, victim, driver):
    port = int(request.getfixturevalue("flight_sql_uri").rsplit(":", 1)[1]) if driver == "flightsql" else victim.port
    with contextlib.closing(Proxy(port)) as proxy:
        if driver == "flightsql":
            source = [f"grpc://127.0.0.1:{proxy.port}", "-c", "from range(100000000000)"]
        elif driver == "jdbc":
            jar = next((root / ".build" / "pintail" / "lib").glob("postgresql-*.jar"))
            source = [f"jdbc:postgresql://127.0.0.1:{proxy.port}/postgres?user=postgres", "--jar", jar, "-c", ENDLESS]
        else:
            library = Path(importlib.util.find_spec("adbc_driver_postgresql").origin).with_name("libadbc_driver_postgresql.so")
            source = ["--driver", library, victim.uri(proxy.port), "-c", ENDLESS]
        process = desk.start("query", *source, "-o", desk.work / "new.csv")
        until(lambda: process.poll() is not None or desk.is_writing(), "the first rows")
        assert process.poll() is None, process.stderr.read()
        proxy.cut()
        assert_fails(process, [1, 3], "")
    victim.assert_untouched()
    desk.assert_tidy()


def test_what_a_killed_duckdb_spilled_goes_at_the_next_start(desk):
    process = desk.start("query", "--memory-limit", "60MB", "-c", "set threads = 1; from range(10000000000) order by hash(range)")
    until(lambda: process.poll() is not None or any(desk.tmp.glob("*/*/*")), "DuckDB to spill")
    assert process.poll() is None, process.stderr.read()
    process.kill()
    process.wait()
    desk.run("--version")
    desk.assert_tidy()


FILL = "insert into kept with recursive n(g) as (select 1 union all select g + 1 from n where g < 1000) select random() {} from n a, n b, n c"


@pytest.mark.parametrize(
    "command, kind",
    [("export", "csv"), ("export", "parquet"), ("export", "xlsx"), ("copy", "duckdb"), ("copy", "sqlite"), ("query", "duckdb"), ("query", "sqlite")],
)
def test_the_disk_fills(desk, disk, victim, old_files, command, kind):
    name = f"kept.{kind}"
    shutil.copy(old_files / name, disk.view)
    arguments = {
        "export": ["query", victim.uri(), "-c", ENDLESS, "-o", disk.path / name],
        "copy": ["copy", victim.uri(), disk.path / name, "--query", ENDLESS, "--to-table", "kept", "--mode", "replace"],
        "query": ["query", disk.path / name, "-c", FILL.format("* 2e9" if kind == "duckdb" else "")],
    }
    assert_fails(desk.start(*arguments[command]), [2 if command == "export" else 1], "disk is full" if kind == "sqlite" else "No space left on device")
    victim.assert_untouched()
    desk.assert_tidy()
    assert desk.run("query", disk.path / name, "-tAc", "select * from kept limit 2") == "42"
    assert os.listdir(disk.view) == [name]


def test_stdout_is_on_a_full_disk(desk, victim):
    with open("/dev/full", "w") as full:
        assert_fails(desk.start("query", victim.uri(), "--csv", "-c", ENDLESS, stdout=full), [2], "No space left on device")
    victim.assert_untouched()


def test_the_temporary_folder_fills(desk, disk, victim):
    desk.environment["TMPDIR"] = str(disk.path)
    process = desk.start("query", victim.uri(), "--scan-all", "-c", f"select array[g], s from ({ENDLESS}) t", "-o", desk.work / "new.parquet")
    assert_fails(process, [1], "No space left on device")
    victim.assert_untouched()
    desk.assert_tidy()
    assert os.listdir(disk.view) == []
