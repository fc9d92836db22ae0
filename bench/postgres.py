"""Ten million mixed rows from PostgreSQL into Arrow batches and back: Pintail's driver beside Apache's C driver.

Each measurement is a new process that connects before its clock starts. So start-up is left out, and the JVM's compiling
of the hot path is not. ConnectorX, and psql copying to nowhere, run once for context; psql's time is its whole process.
"""

import functools
import subprocess
import sys
from collections.abc import Iterator

import fixtures
from adbc_drain import PYTHON, QUERY, apache_driver
from fixtures import FEWER_ROWS, ROWS
from measure import Cost, Figure, in_turns, once, reported
from postgres_server import psql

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


@functools.cache
def arrow_file(table: str) -> str:
    path = f"{fixtures.folder()}/{table}.arrow"
    subprocess.check_call([*SCRIPT, SAVE, fixtures.postgres_table(), f"select * from {table}", path])
    return path


def reads(uri: str) -> list[Figure]:
    drain = [*fixtures.java("AdbcDrain"), "postgresql", "", uri]
    python = [*PYTHON, *apache_driver("postgresql"), uri]
    ours, apache = in_turns([lambda side=side: reported([*side, QUERY], ROWS)[0] for side in (drain, python)])
    [connectorx] = reported([*SCRIPT, CONNECTORX, uri, QUERY], ROWS)
    bare = once(psql(uri, f"copy ({QUERY}) to stdout (format binary)"))
    [small] = reported([*drain, "select * from few"], FEWER_ROWS)
    return [
        Figure("read 10M rows from PostgreSQL / Apache's C driver", ours.seconds, apache.seconds, "s", 1.0),
        Figure("read 10M rows from PostgreSQL / ConnectorX", ours.seconds, connectorx.seconds, "s", None),
        Figure("read 10M rows from PostgreSQL / psql's binary COPY", ours.seconds, bare.seconds, "s", None),
        Figure("peak memory reading PostgreSQL, 10M rows / 1M", ours.peak_mib, small.peak_mib, "MiB", 1.3),
    ]


def drop(uri: str, table: str) -> None:
    subprocess.check_call(psql(uri, f"set client_min_messages = warning; drop table if exists {table}; checkpoint"))


def ingests(uri: str) -> list[Figure]:
    def ingest(side: list, table: str, rows: int) -> Cost:
        [cost] = reported([*side, uri, arrow_file(table), "loaded"], rows)
        drop(uri, "loaded")
        return cost

    load = fixtures.java("AdbcIngest")
    ours, apache = in_turns([functools.partial(ingest, side, "t", ROWS) for side in (load, [*SCRIPT, INGEST])])
    small = ingest(load, "few", FEWER_ROWS)
    return [
        Figure("ingest 10M rows into PostgreSQL / Apache's C driver", ours.seconds, apache.seconds, "s", 1.0),
        Figure("peak memory ingesting into PostgreSQL, 10M rows / 1M", ours.peak_mib, small.peak_mib, "MiB", 1.3),
    ]


def run() -> Iterator[Figure]:
    yield from reads(fixtures.postgres_table())
    yield from ingests(fixtures.postgres_table())
