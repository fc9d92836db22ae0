"""Ten million rows from a C driver into Arrow batches: through adbc/, and through Python's driver manager and PyArrow.

Each measurement is a new process, which fetches one row and then times the whole query twice. The first pass includes
the JVM's compiling of the hot path, which takes a core from a driver that uses them all. The second has no start-up.
"""

import importlib.util
import platform
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

import fixtures
from fixtures import COLUMNS, LIBRARIES, ROWS
from measure import Figure, median, reported

QUERY = "select * from t"

SCRIPT = """
import sys, time, pyarrow
from adbc_driver_manager import AdbcConnection, AdbcDatabase, AdbcStatement

def drain(sql):
    with AdbcStatement(connection) as statement:
        statement.set_sql_query(sql)
        return sum(batch.num_rows for batch in pyarrow.RecordBatchReader.from_stream(statement.execute_query()[0]))

library, entrypoint, uri, sql = sys.argv[1:]
with AdbcDatabase(driver=library, entrypoint=entrypoint, uri=uri) as database, AdbcConnection(database) as connection:
    if not sql.startswith("select"):
        drain(sql)
        sys.exit()
    drain(sql + " limit 1")
    for _ in range(2):
        start = time.perf_counter()
        print(drain(sql), time.perf_counter() - start)
"""
PYTHON = [sys.executable, "-u", "-c", SCRIPT]


def apache_driver(name: str) -> list:
    """The library and the entrypoint."""
    package = Path(importlib.util.find_spec(f"adbc_driver_{name}").origin)
    return [package.with_name(f"libadbc_driver_{name}.so"), f"AdbcDriver{name.title()}Init"]


def duckdb_driver() -> list:
    system = "macos" if sys.platform == "darwin" else "linux"
    arch = "arm64" if platform.machine() in ("arm64", "aarch64") else "amd64"
    with zipfile.ZipFile(next(LIBRARIES.glob("*duckdb_jdbc*.jar"))) as jar:
        return [jar.extract(f"libduckdb_java.so_{system}_{arch}", fixtures.folder()), "duckdb_adbc_init"]


def compare(name: str, database: list, rounds: int) -> list[Figure]:
    sides = (fixtures.java("AdbcDrain", launcher_flags=False), PYTHON)
    table = [[cost for side in sides for cost in reported([*side, *database, QUERY], ROWS, passes=2)] for _ in range(rounds)]
    our_first, ours, their_first, theirs = (median(costs).seconds for costs in zip(*table))
    return [
        Figure(f"drain 10M rows from {name} / Python's ADBC manager", ours, theirs, "s", 1.1),
        Figure("  the first time in a process", our_first, their_first, "s", None),
    ]


def run() -> Iterator[Figure]:
    duckdb = [*duckdb_driver(), fixtures.folder() / "t.duckdb"]
    subprocess.check_call([*PYTHON, *duckdb, f"create table t as select {COLUMNS} from range({ROWS}) r(i)"])
    yield from compare("DuckDB", duckdb, rounds=21)
    yield from compare("SQLite", [*apache_driver("sqlite"), fixtures.sqlite_table()], rounds=3)
