"""Faults while the IDE runs a query, an export or a copy on a real pseudo-terminal. See docs/faults.md."""

import contextlib
import gzip
import os
import signal
import sqlite3

import pytest
from hazards import ENDLESS, STALLING, pairings, until
from ide_jobs import CTRL_A, SLEEPING, IdeJob, copy, export, fill_in_copy, open_ide, quit_ide, run, saying
from terminal import CTRL_J, ENTER, ESCAPE

COPIES = ["to_csv", "load", "to_duckdb", "to_sqlite"]
EARLY = ["early_export", "early_copy"]


@pytest.fixture
def ide(desk, victim, proxy):
    with open_ide(desk, victim.uri(proxy.port)) as ide:
        ide.wait("public")
        yield ide


@pytest.fixture
def job(request, desk, victim, proxy, old_files):
    job = IdeJob(request.param, desk, victim, proxy, old_files)
    with job.ide:
        job.reach_middle()
        yield job


def assert_nothing_lost(job):
    job.assert_no_trace()
    if job.kind == "query":
        with open_ide(job.desk, job.victim.uri()) as again:
            again.wait(SLEEPING)
            quit_ide(again)


@pairings(["server killed", "cut"], ["query"], COPIES, EARLY)
def test_the_ide_outlives_its_connection(fault, job, victim, proxy):
    (proxy.cut if fault == "cut" else victim.kill)()
    complaint = saying("before its last row" if job.kind in EARLY else "connection to the server was lost")
    job.ide.wait(complaint)
    if fault != "cut":
        victim.start()
    if job.kind != "query":
        job.ide.send(ESCAPE)
        job.ide.wait(lambda screen: "F2 Editor" in screen)
    run(job.ide, "select 'back' || g from kept")
    job.ide.wait("back42")
    quit_ide(job.ide)
    job.assert_no_trace()


@pytest.mark.parametrize("fault", ["server killed", pytest.param("cut", marks=pytest.mark.thorough)])
def test_an_export_that_is_writing_needs_no_server(fault, ide, desk, victim, proxy):
    run(ide, "select md5(g::text) from generate_series(1, 300000) g")
    ide.wait("300,000 rows")
    export(ide, desk.work / "new.csv.gz")
    until(desk.written, "the first rows")
    ide.process.send_signal(signal.SIGSTOP)
    (proxy.cut if fault == "cut" else victim.kill)()
    ide.process.send_signal(signal.SIGCONT)
    until((desk.work / "new.csv.gz").exists, "the file")
    quit_ide(ide)
    assert gzip.decompress((desk.work / "new.csv.gz").read_bytes()).count(b"\n") == 300_001
    desk.assert_tidy("new.csv.gz")


def test_a_copy_refuses_a_result_that_broke_off_while_its_form_was_open(ide, desk, victim, proxy):
    run(ide, STALLING)
    ide.wait("xxxxxxxx")
    fill_in_copy(ide, desk.work / "new.csv")
    proxy.cut()
    ide.wait(lambda screen: "xxxxxxxx" not in screen)
    ide.send(ENTER)
    ide.wait("before its last row")
    assert not (desk.work / "new.csv").exists()


@pairings(["SIGINT", "SIGTERM"], ["query", "export"], COPIES, EARLY)
def test_a_signal(fault, job):
    job.ide.process.send_signal(signal.Signals[fault])
    assert job.ide.process.wait(60) == 128 + signal.Signals[fault]
    assert not job.ide.is_raw()
    assert_nothing_lost(job)


@pairings(["hang-up"], ["query", "export"], COPIES, EARLY)
def test_the_terminal_hangs_up(fault, job):
    job.ide.hang_up()
    # The end of the keyboard's input and the signal race, and either ends the IDE.
    assert job.ide.process.wait(60) in (0, 128 + signal.SIGHUP)
    assert_nothing_lost(job)


@pairings(["SIGKILL"], ["query", "export"], COPIES, EARLY)
def test_the_process_is_killed(fault, job, desk):
    if job.kind == "query":
        until(lambda: is_saved(desk, SLEEPING), "the tab to be saved")
    job.ide.process.kill()
    job.ide.process.wait()
    desk.run("--version")
    assert_nothing_lost(job)


def is_saved(desk, text):
    with contextlib.suppress(sqlite3.Error, StopIteration):
        file = next((desk.home / "state" / "pintail").glob("*.sqlite"))
        with contextlib.closing(sqlite3.connect(f"file:{file}?mode=ro", uri=True)) as state:
            return any(text in line for line in state.iterdump() if line.startswith('INSERT INTO "buffer_texts"'))


@pytest.mark.parametrize("write", [export, copy])
def test_the_disk_fills_and_another_one_takes_the_rows(desk, disk, write):
    with open_ide(desk) as ide:
        ide.wait("memory")
        run(ide, "select md5(range::text) from range(500000)")
        ide.wait("500,000 rows")
        write(ide, disk.path / "new.csv")
        ide.wait(saying("Cannot write No space left on device"))
        assert os.listdir(disk.view) == []
        ide.send(CTRL_A)
        ide.paste(str(desk.work / "new.csv"))
        ide.send(ENTER)
        until((desk.work / "new.csv").exists, "the file")
        ide.process.terminate()
        ide.process.wait(60)
    assert len((desk.work / "new.csv").read_text().splitlines()) == 500_001
    desk.assert_tidy("new.csv")


def test_a_result_fills_the_temporary_folder(desk, disk, victim):
    desk.environment["TMPDIR"] = str(disk.path)
    with open_ide(desk, victim.uri(), "--result-memory", "16MB") as ide:
        ide.wait("public")
        run(ide, ENDLESS)
        ide.wait("No space left")
        run(ide, "select 'back' || g from kept")
        ide.wait("Cancel it and run")
        ide.send("c")
        ide.wait("back42")
        quit_ide(ide)
    victim.assert_untouched()
    assert os.listdir(disk.view) == []


def test_the_ide_says_when_its_state_is_on_a_full_disk(desk, disk):
    desk.environment["XDG_STATE_HOME"] = str(disk.path)
    disk.fill()
    with open_ide(desk) as ide:
        ide.wait(lambda screen: "Catalog" in screen and ide.is_raw())
        ide.paste("select 'still' || ' here'")
        ide.wait("Tabs and history cannot be saved")
        ide.send(CTRL_J)
        ide.wait("still here")
        ide.process.terminate()
        assert ide.process.wait(60) == 143
