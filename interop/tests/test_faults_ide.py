"""Faults while the IDE runs a query, an export or a copy on a real pseudo-terminal. See docs/faults.md."""

import contextlib
import os
import signal
import sqlite3

import pytest
from hazards import ENDLESS, STALLING, until
from terminal import CTRL_J, CTRL_Q, ENTER, ESCAPE, Terminal

CTRL_A, CTRL_E, F2, ALT_Y = "\x01", "\x05", "\x1bOQ", "\x1by"
SLEEPING = "insert into kept select 1 from pg_sleep(600)"


def open_ide(desk, *arguments):
    return Terminal(desk.command(*arguments), columns=160, home=desk.home, environment=desk.environment)


def saying(words):
    """A test of the screen, on which a message may be wrapped anywhere."""
    return lambda screen: all(word in screen for word in words.split())


def run(ide, sql):
    ide.send(F2 + CTRL_A)
    ide.paste(sql)
    ide.send(CTRL_J)


def quit_ide(ide):
    ide.send(CTRL_Q)
    assert ide.process.wait(60) == 0


def export(ide, path):
    ide.send(CTRL_E)
    ide.wait("result.csv")
    ide.send(CTRL_A)
    ide.paste(str(path))
    ide.send(ENTER)


def fill_in_copy(ide, path):
    ide.send(ALT_Y)
    ide.wait("A file…")
    ide.paste(str(path))
    ide.send(ENTER)
    ide.wait("Verify")


def copy(ide, path):
    fill_in_copy(ide, path)
    ide.send(ENTER)


@pytest.fixture
def ide(desk, victim, proxy):
    with open_ide(desk, victim.uri(proxy.port)) as ide:
        ide.wait("public")
        yield ide


@pytest.fixture(params=["query", "export", "copy"])
def job(request, ide, desk, victim):
    """Is in its middle. An export or a copy of a result that is still arriving waits for the rest, with its draft open."""
    run(ide, SLEEPING if request.param == "query" else STALLING)
    until(victim.is_asleep, "the statement")
    if request.param != "query":
        ide.wait("xxxxxxxx")
        (export if request.param == "export" else copy)(ide, desk.work / "new.csv")
        ide.wait("Fetching the rest" if request.param == "export" else "Copying")
    return request.param


def assert_no_trace(job, desk, victim):
    victim.assert_untouched()
    desk.assert_tidy()
    if job == "query":
        with open_ide(desk, victim.uri()) as again:
            again.wait(SLEEPING)
            quit_ide(again)


@pytest.mark.parametrize("fault", ["killed", "cut"])
def test_the_ide_outlives_its_connection(job, ide, desk, victim, proxy, fault):
    (victim.kill if fault == "killed" else proxy.cut)()
    ide.wait("connection to the server was lost" if job == "query" else "before its last row")
    if fault == "killed":
        victim.start()
    if job != "query":
        ide.send(ESCAPE)
        ide.wait(lambda screen: "before its last row" not in screen)
    run(ide, "select 'back' || g from kept")
    ide.wait("back42")
    quit_ide(ide)
    victim.assert_untouched()
    desk.assert_tidy()


def test_a_copy_refuses_a_result_that_broke_off_while_its_form_was_open(ide, desk, victim, proxy):
    run(ide, STALLING)
    ide.wait("xxxxxxxx")
    fill_in_copy(ide, desk.work / "new.csv")
    proxy.cut()
    ide.wait(lambda screen: "xxxxxxxx" not in screen)
    ide.send(ENTER)
    ide.wait("before its last row")
    assert not (desk.work / "new.csv").exists()


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM], ids=lambda stop: stop.name)
def test_a_signal(job, ide, desk, victim, stop):
    ide.process.send_signal(stop)
    assert ide.process.wait(60) == 128 + stop
    assert not ide.is_raw()
    assert_no_trace(job, desk, victim)


def test_the_terminal_hangs_up(job, ide, desk, victim):
    ide.hang_up()
    # The end of the keyboard's input and the signal race, and either ends the IDE.
    assert ide.process.wait(60) in (0, 128 + signal.SIGHUP)
    assert_no_trace(job, desk, victim)


def test_the_process_is_killed(job, ide, desk, victim):
    if job == "query":
        until(lambda: is_saved(desk, SLEEPING), "the tab to be saved")
    ide.process.kill()
    ide.process.wait()
    desk.run("--version")
    assert_no_trace(job, desk, victim)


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
