"""Keys that bring the IDE, on a real pseudo-terminal, into the middle of a query, an export or a copy."""

import shutil

from hazards import STALLING, OldFile, until
from terminal import CTRL_J, CTRL_Q, ENTER, Terminal

CTRL_A, CTRL_E, F2, F6, ALT_Y = "\x01", "\x05", "\x1bOQ", "\x1b[17~", "\x1by"
SLEEPING = "insert into kept select 1 from pg_sleep(600)"


def open_ide(desk, *arguments):
    return Terminal(desk.command(*arguments), columns=160, home=desk.home, environment=desk.environment)


def saying(words):
    """A test of the screen, on which a message may be wrapped anywhere, and may begin with a capital."""
    return lambda screen: all(word in screen.lower() for word in words.lower().split())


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


def fill_in_copy(ide, target):
    ide.send(ALT_Y)
    ide.wait("A file…")
    ide.paste(str(target))
    ide.send(ENTER)
    ide.wait("Verify")


def copy(ide, target):
    fill_in_copy(ide, target)
    ide.send(ENTER)


def copy_relation(ide, name, target):
    ide.send(f"{F6}/{name}")
    # The first letters may find something else while the catalog is still loading.
    ide.wait(lambda screen: f"/ {name}" in screen and screen.count(name) > 1 and "1 found" in screen)
    ide.send(ENTER)
    copy(ide, target)


class IdeJob:
    """An IDE in the middle of one of these, of which all but the first and the last two have written rows:

    query       an insert on PostgreSQL
    export      of a result that is whole, and takes far too long to write
    to_KIND     a copy from PostgreSQL into a new CSV file, or into an old DuckDB or SQLite file
    load        a copy from DuckDB into PostgreSQL
    early_KIND  an export or a copy that waits for the rest of its result
    """

    def __init__(self, kind, desk, victim, proxy, old_files):
        self.kind, self.desk, self.victim, self.proxy = kind, desk, victim, proxy
        self.file = OldFile(desk, old_files / f"kept.{kind[3:]}") if kind in ("to_duckdb", "to_sqlite") else None
        self.is_local = kind in ("export", "load")
        self.ide = open_ide(desk, shutil.copy(old_files / "source.duckdb", desk.home) if self.is_local else victim.uri(proxy.port))

    def reach_middle(self):
        ide, desk, new = self.ide, self.desk, self.desk.work / "new.csv"
        ide.wait("main" if self.is_local else "public")
        if self.kind == "query":
            run(ide, SLEEPING)
            until(self.victim.is_asleep, "the statement")
        elif self.kind == "export":
            run(ide, "from echoes")
            ide.wait("2,000,000 rows")
            export(ide, new.with_suffix(".jsonl.gz"))
            until(lambda: desk.written() > 200_000, "the first rows")
        elif self.kind == "load":
            copy_relation(ide, "endless", self.victim.uri(self.proxy.port))
            until(lambda: self.proxy.passed > 1_000_000, "the first rows")
        elif self.kind.startswith("to_"):
            copy_relation(ide, "stalling", self.file.path if self.file else new)
            until(self.file.is_being_replaced if self.file else lambda: desk.written() > 200_000, "the first rows")
            until(self.victim.is_asleep, "the statement to stall")
        else:
            run(ide, STALLING)
            until(self.victim.is_asleep, "the statement to stall")
            ide.wait("xxxxxxxx")
            (export if self.kind == "early_export" else copy)(ide, new)
            ide.wait("Fetching the rest" if self.kind == "early_export" else "Copying")

    def assert_no_trace(self):
        self.victim.assert_untouched()
        if self.file:
            self.file.assert_kept()
        else:
            self.desk.assert_tidy()
