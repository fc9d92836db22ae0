"""Ten million rows from a C driver into Arrow batches: through adbc/, and through Python's driver manager and PyArrow.

Each measurement is a new process, which fetches one row and then times the whole query twice. The first pass includes
the JVM's compiling of the hot path, which takes a core from a driver that uses them all. The second has no start-up.
"""

import importlib.util
import platform
import statistics
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from measure import PINTAIL, ROOT, Figure

ROWS = 10_000_000
ROUNDS = 5
LIBRARIES = ROOT / ".build" / "pintail" / "lib"
QUERY = "select * from t"

# The same table in each dialect.
COLUMNS = "i as id, i % 100000 as quantity, i / 997.0 as ratio, 'region ' || (i % 50) as region, " \
          "case when i % 20 > 0 then 'note ' || (i * 7919) end as note"
DUCKDB_TABLE = f"create table t as select {COLUMNS} from range({ROWS}) r(i)"
SQLITE_TABLE = f"""create table t as with recursive r(i) as (select 0 union all select i + 1 from r where i + 1 < {ROWS})
    select {COLUMNS} from r"""

PYTHON = """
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


def seconds(command: list) -> list[float]:
    words = subprocess.check_output(command, text=True).split()
    if words[::2] != [str(ROWS)] * 2:
        raise SystemExit(f"{command[0]} read {words[::2]} rows, not {ROWS}")
    return [float(word) for word in words[1::2]]


def compare(name: str, driver: list, create: str, java: list) -> list[Figure]:
    python = [sys.executable, "-c", PYTHON]
    subprocess.check_output([*python, *driver, create])
    rounds = [seconds([*java, *driver, QUERY]) + seconds([*python, *driver, QUERY]) for _ in range(ROUNDS)]
    our_first, ours, their_first, theirs = (statistics.median(times) for times in zip(*rounds))
    return [
        Figure(f"drain 10M rows from {name} / Python's ADBC manager", ours, theirs, "s", 1.1),
        Figure("  the first time in a process", our_first, their_first, "s", None),
    ]


def duckdb_library(directory: Path) -> str:
    system = "macos" if sys.platform == "darwin" else "linux"
    arch = "arm64" if platform.machine() in ("arm64", "aarch64") else "amd64"
    with zipfile.ZipFile(next(LIBRARIES.glob("*duckdb_jdbc*.jar"))) as jar:
        return jar.extract(f"libduckdb_java.so_{system}_{arch}", directory)


def run() -> list[Figure]:
    subprocess.check_output([PINTAIL, "--version"])
    sqlite = Path(importlib.util.find_spec("adbc_driver_sqlite").origin).with_name("libadbc_driver_sqlite.so")
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        class_path = f"{scratch}:{LIBRARIES}/*"
        subprocess.check_call(["javac", "-proc:none", "-cp", class_path, "-d", scratch, ROOT / "bench" / "AdbcDrain.java"])
        java = ["java", "--add-opens=java.base/java.nio=ALL-UNNAMED", "-cp", class_path, "AdbcDrain"]
        return [
            *compare("DuckDB", [duckdb_library(scratch), "duckdb_adbc_init", scratch / "t.duckdb"], DUCKDB_TABLE, java),
            *compare("SQLite", [sqlite, "AdbcDriverSqliteInit", scratch / "t.sqlite"], SQLITE_TABLE, java),
        ]
