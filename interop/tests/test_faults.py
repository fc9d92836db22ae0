"""Faults in the middle of a query, an export and a copy. docs/faults.md states what must hold after each."""

import os
import re
import shutil
import signal

import pytest
from hazards import ENDLESS, pairings, until
from jobs import Job
from terminal import Terminal

# The words of pgjdbc and libpq depend on whether they were reading or writing.
LOST = {"postgres": "the connection to the server was lost", "flightsql": " was lost", "jdbc": "", "adbc": "server"}

ALWAYS = ["postgres-query", "postgres-export", "postgres-load"]
ON_SERVERS = [
    ["postgres-to_duckdb", "postgres-to_sqlite"],
    ["flightsql-export", "flightsql-load", "flightsql-query"],
    ["jdbc-load", "jdbc-query", "jdbc-export"],
    ["adbc-query", "adbc-export", "adbc-load"],
]
EVERYWHERE = [*ON_SERVERS, ["duckdb-query", "sqlite-query"]]


@pytest.fixture
def job(request, root, desk, old_files):
    driver, kind = request.param.split("-")
    server = None if driver in ("duckdb", "sqlite") else request.getfixturevalue("flight_sql" if driver == "flightsql" else "victim")
    with Job(driver, kind, server, desk, old_files, root) as job:
        yield job


def assert_fails(process, codes, words):
    """With one message, which has the words."""
    message = re.sub(r"\A(note: .*\n)*", "", process.communicate(timeout=60)[1])
    assert process.returncode in codes, message
    assert message.startswith("pintail: error: ") and message.count("pintail: error: ") == 1, message
    assert words in message and "Exception" not in message and "unexpected failure" not in message, message


@pairings(["server killed", "cut"], ALWAYS, *ON_SERVERS)
def test_the_connection_is_lost(fault, job):
    process = job.start(watched=True)
    (job.proxy.cut if fault == "cut" else job.server.kill)()
    assert_fails(process, [3], LOST[job.driver])
    if fault != "cut":
        job.server.start()
    job.assert_no_trace()


@pairings(["SIGINT", "SIGTERM"], ALWAYS, *EVERYWHERE)
def test_a_signal(fault, job):
    process = job.start()
    process.send_signal(signal.Signals[fault])
    assert_fails(process, [128 + signal.Signals[fault]], "interrupted")
    job.assert_no_trace()


@pairings(["SIGKILL"], ALWAYS, *EVERYWHERE)
def test_the_process_is_killed(fault, job, desk):
    process = job.start(watched=True)
    process.kill()
    process.wait()
    desk.run("--version")
    job.assert_no_trace()


@pairings(["hang-up"], ALWAYS, *EVERYWHERE)
def test_the_terminal_hangs_up(fault, job, desk):
    with Terminal(desk.command(*job.arguments()), home=desk.home, environment=desk.environment) as terminal:
        job.await_middle(terminal.process)
        terminal.hang_up()
        assert terminal.process.wait(60) == 128 + signal.SIGHUP
    job.assert_no_trace()


@pytest.mark.parametrize("job", ["postgres-export"], indirect=True)
def test_ctrl_c_ends_the_wait_for_a_silent_network(job):
    process = job.start()
    job.proxy.silence()
    process.send_signal(signal.SIGINT)
    assert_fails(process, [130], "interrupted")
    job.proxy.cut()
    job.assert_no_trace()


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
