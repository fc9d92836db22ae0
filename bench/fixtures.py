"""What several benchmarks need. Each is made on first use, and lasts until the run ends."""

import contextlib
import functools
import os
import sqlite3
import subprocess
import tempfile
from pathlib import Path

from measure import ROOT
from postgres_server import psql, server

ROWS = 10_000_000
FEWER_ROWS = ROWS // 10
LIBRARIES = ROOT / ".build" / "pintail" / "lib"
LIFETIME = contextlib.ExitStack()

# The same columns in DuckDB and SQLite.
COLUMNS = "i as id, i % 100000 as quantity, i / 997.0 as ratio, 'region ' || (i % 50) as region, " \
          "case when i % 20 > 0 then 'note ' || (i * 7919) end as note"

POSTGRES_TABLE = f"""create table t as select i::bigint as id, i % 100000 as quantity, i / 997.0::float8 as ratio,
    (i % 1000000 / 100.0)::numeric(12,2) as price, 'region ' || i % 50 as region,
    case when i % 20 > 0 then 'note ' || i * 7919::bigint end as note, date '2020-01-01' + i % 2000 as day,
    timestamp '2020-01-01' + i * interval '1.001 s' as moment, i % 3 = 0 as flag from generate_series(1, {ROWS}) i"""


@functools.cache
def folder() -> Path:
    return Path(LIFETIME.enter_context(tempfile.TemporaryDirectory(prefix="pintail-bench-")))


@functools.cache
def class_path() -> str:
    """Pintail's libraries and the Java programs of this folder."""
    subprocess.check_call(["javac", "-proc:none", "-cp", f"{LIBRARIES}/*", "-d", folder(), *(ROOT / "bench").glob("*.java")])
    return f"{folder()}:{LIBRARIES}/*"


def java(program: str, launcher_flags: bool = True) -> list[str]:
    flags = [f"@{LIBRARIES}/jvm.options"] if launcher_flags else []
    return ["java", *flags, "--add-opens=java.base/java.nio=ALL-UNNAMED", "-cp", class_path(), program]


@functools.cache
def sqlite_table() -> str:
    """A database file whose table t has ROWS mixed rows."""
    path = str(folder() / "t.sqlite")
    numbers = f"with recursive r(i) as (select 0 union all select i + 1 from r where i + 1 < {ROWS})"
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.execute(f"create table t as {numbers} select {COLUMNS} from r")
    return path


@functools.cache
def postgres() -> str:
    """The URI of a server."""
    return LIFETIME.enter_context(server())


@functools.cache
def postgres_table() -> str:
    """The same, once its table t has ROWS mixed rows and few has FEWER_ROWS."""
    for sql in (POSTGRES_TABLE, f"create table few as select * from t limit {FEWER_ROWS}", "vacuum (freeze, analyze)", "checkpoint"):
        subprocess.check_call(psql(postgres(), sql))
    os.sync()
    return postgres()
