"""Ten million mixed rows from PostgreSQL into Arrow batches and back: Pintail's driver beside Apache's C driver.

Each measurement is a new process that connects before its clock starts. So start-up is left out, and the JVM's compiling
of the hot path is not. ConnectorX, and psql copying to nowhere, are shown for context; psql's time is its whole process.
"""

import importlib.util
import os
import signal
import statistics
import subprocess
import sys
import tempfile
from dataclasses import astuple
from pathlib import Path

from adbc_drain import LIBRARIES, PYTHON, QUERY, ROWS
from measure import PINTAIL, ROOT, Cost, Figure, once
from postgres_server import psql, server
from sqlite_read import JAVA

ROUNDS = 3

TABLE = """create table t as select i::bigint as id, i % 100000 as quantity, i / 997.0::float8 as ratio,
    (i % 1000000 / 100.0)::numeric(12,2) as price, 'region ' || i % 50 as region,
    case when i % 20 > 0 then 'note ' || i * 7919::bigint end as note, date '2020-01-01' + i % 2000 as day,
    timestamp '2020-01-01' + i * interval '1.001 s' as moment, i % 3 = 0 as flag from generate_series(1, {}) i"""

CONNECTORX = """
import sys, time, connectorx, pyarrow
uri, sql = sys.argv[1:]
connectorx.read_sql(uri, sql + " limit 1", return_type="arrow")
start = time.perf_counter()
print(connectorx.read_sql(uri, sql, return_type="arrow").num_rows, time.perf_counter() - start)
"""

INGEST = """
import sys, time, pyarrow
from adbc_driver_postgresql import dbapi
uri, path, table = sys.argv[1:]
file = pyarrow.ipc.open_file(pyarrow.memory_map(path))
batches = (file.get_batch(i) for i in range(file.num_record_batches))
with dbapi.connect(uri, autocommit=True) as connection, connection.cursor() as cursor:
    start = time.perf_counter()
    print(cursor.adbc_ingest(table, pyarrow.RecordBatchReader.from_batches(file.schema, batches)), time.perf_counter() - start)
"""

SAVE = """
import sys, pyarrow
from adbc_driver_postgresql import dbapi
uri, sql, path = sys.argv[1:]
with dbapi.connect(uri) as connection, connection.cursor() as cursor:
    reader = cursor.execute(sql).fetch_record_batch()
    # Apache's driver reads numeric as text.
    schema = pyarrow.schema((f.name, pyarrow.decimal128(12, 2) if f.name == "price" else f.type) for f in reader.schema)
    with pyarrow.ipc.new_file(path, schema) as file:
        for batch in reader:
            columns = [getattr(column, "storage", column).cast(f.type) for column, f in zip(batch.columns, schema)]
            file.write_table(pyarrow.table(columns, schema=schema), max_chunksize=65536)
"""

SCRIPT = [sys.executable, "-u", "-c"]


def first_pass(command: list, rows: int) -> Cost:
    """The seconds that the process reports first, and its peak memory until then."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        moved, elapsed = process.stdout.readline().split()
        os.kill(process.pid, signal.SIGKILL)
        usage = os.wait4(process.pid, 0)[2]
    if int(moved) != rows:
        raise SystemExit(f"{command[0]} moved {moved} rows, not {rows}")
    return Cost(float(elapsed), usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def medians(rounds: list[list[Cost]]) -> list[Cost]:
    return [Cost(*map(statistics.median, zip(*map(astuple, side)))) for side in zip(*rounds)]


def reads(uri: str, java: list, rounds: int) -> list[Figure]:
    library = Path(importlib.util.find_spec("adbc_driver_postgresql").origin).with_name("libadbc_driver_postgresql.so")
    drain = [*java, "AdbcDrain", "postgresql", "", uri]
    sides = [drain, [*SCRIPT, PYTHON, library, "AdbcDriverPostgresqlInit", uri], [*SCRIPT, CONNECTORX, uri]]
    copy = psql(uri, f"copy ({QUERY}) to stdout (format binary)")
    ours, apache, connectorx, bare = medians(
        [[*(first_pass([*side, QUERY], ROWS) for side in sides), once(copy)] for _ in range(rounds)])
    small = first_pass([*drain, f"select * from ({QUERY} limit {ROWS // 10}) t"], ROWS // 10)
    return [
        Figure("read 10M rows from PostgreSQL / Apache's C driver", ours.seconds, apache.seconds, "s", 1.0),
        Figure("read 10M rows from PostgreSQL / ConnectorX", ours.seconds, connectorx.seconds, "s", None),
        Figure("read 10M rows from PostgreSQL / psql's binary COPY", ours.seconds, bare.seconds, "s", None),
        Figure("peak memory reading PostgreSQL, 10M rows / 1M", ours.peak_mib, small.peak_mib, "MiB", 1.3),
    ]


def ingests(uri: str, java: list, rounds: int, scratch: str) -> list[Figure]:
    def afresh(side: list, rows: int) -> Cost:
        subprocess.check_call(psql(uri, "set client_min_messages = warning; drop table if exists loaded; checkpoint"))
        return first_pass([*side, uri, f"{scratch}/{rows}.arrow", "loaded"], rows)

    load = [*java, "AdbcIngest"]
    ours, apache = medians([[afresh(side, ROWS) for side in (load, [*SCRIPT, INGEST])] for _ in range(rounds)])
    return [
        Figure("ingest 10M rows into PostgreSQL / Apache's C driver", ours.seconds, apache.seconds, "s", 1.0),
        Figure("peak memory ingesting into PostgreSQL, 10M rows / 1M", ours.peak_mib, afresh(load, ROWS // 10).peak_mib, "MiB", 1.3),
    ]


def prepare(uri: str, scratch: str) -> None:
    for sql in (TABLE.format(ROWS), "vacuum (freeze, analyze) t", "checkpoint"):
        subprocess.check_call(psql(uri, sql))
    for rows in (ROWS, ROWS // 10):
        subprocess.check_call([*SCRIPT, SAVE, uri, f"{QUERY} limit {rows}", f"{scratch}/{rows}.arrow"])


def run() -> list[Figure]:
    subprocess.check_output([PINTAIL, "--version"])
    with tempfile.TemporaryDirectory() as scratch, server() as uri:
        class_path = f"{scratch}:{LIBRARIES}/*"
        sources = [ROOT / "bench" / "AdbcDrain.java", ROOT / "bench" / "AdbcIngest.java"]
        subprocess.check_call(["javac", "-proc:none", "-cp", class_path, "-d", scratch, *sources])
        java = [*JAVA, "-cp", class_path]
        prepare(uri, scratch)
        return [*reads(uri, java, ROUNDS), *ingests(uri, java, ROUNDS, scratch)]


if __name__ == "__main__":
    print(*run(), sep="\n")
