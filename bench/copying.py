"""pintail copy, whole process, beside a Python script that pipes one ADBC driver into another, and beside ingestr."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import fixtures
import measure
from fixtures import ROWS
from measure import PINTAIL, ROOT, Cost, Figure, in_turns, once
from postgres import arrow_file, drop
from postgres_server import psql

# The last release that PyPI holds whole. Later ones fetch parts from elsewhere when they first run.
INGESTR = "ingestr==0.14.155"

# ingestr takes minutes. Unless the run is patient, it is stopped at this many times Pintail's time, well past the target.
INGESTR_PATIENCE = 3

PIPE = """
import sys, adbc_driver_duckdb.dbapi as duckdb, adbc_driver_postgresql.dbapi as postgres
source, sql, target, table = sys.argv[1:]
def connect(name):
    return postgres.connect(name) if "://" in name else duckdb.connect(name)
with connect(source) as reading, connect(target) as writing, reading.cursor() as rows, writing.cursor() as ingest:
    rows.execute(sql)
    ingest.adbc_ingest(table, rows.fetch_record_batch(), mode="replace")
    writing.commit()
"""

# 2.3 GB of text that DuckDB cannot compress much.
WIDE = """create table wide as select i, (select string_agg(md5((i * 8 + k)::text), '') from generate_series(0, 7) k) as s
    from generate_series(1::bigint, 40000) i"""
WIDE_QUERY = "select k, w.* from generate_series(1, 215) k, lateral (select * from wide where k > 0 offset 0) w"


def ingestr() -> list[str]:
    """It has a virtual environment of its own, because it pins other versions of DuckDB and PyArrow."""
    home = ROOT / ".venv" / "ingestr"
    if not (home / "bin" / "ingestr").exists():
        subprocess.check_call([sys.executable, "-m", "venv", home])
        subprocess.check_call([home / "bin" / "pip", "install", "--quiet", "--disable-pip-version-check", INGESTR])
    os.environ.update(INGESTR_DISABLE_TELEMETRY="true", DISABLE_TELEMETRY="true", RUNTIME__DLTHUB_TELEMETRY="false")
    return [str(home / "bin" / "ingestr"), "ingest", "--yes", "--progress", "log"]


def require_rows(target: str, table: str) -> None:
    count = subprocess.check_output([PINTAIL, "query", target, "-tAc", f"select count(*) from {table}"], text=True)
    if int(count) != ROWS:
        raise SystemExit(f"{table} has {count.strip()} rows, not {ROWS}")


def beside_ingestr(title: str, ours: Cost, source: str, table: str, target: str, named: str) -> Figure:
    command = [*ingestr(), "--source-uri", source, "--source-table", table, "--dest-uri", target, "--dest-table", named]
    with tempfile.TemporaryDirectory(dir=fixtures.folder()) as scratch:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdout=subprocess.DEVNULL, cwd=scratch, env={**os.environ, "TMPDIR": scratch}, start_new_session=True)
        try:
            process.wait(None if measure.patient else INGESTR_PATIENCE * ours.seconds)
        except subprocess.TimeoutExpired:
            pass
        finally:
            seconds = time.perf_counter() - start
            if stopped := process.returncode is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()
    if not stopped:
        require_rows(target.removeprefix("duckdb:///"), named)
    return Figure(f"copy 10M rows, {title} / ingestr", ours.seconds, seconds, "s", 0.5, stopped)


def run() -> Iterator[Figure]:
    uri = fixtures.postgres_table()
    # ingestr insists on a password.
    login = uri.replace("@", ":unused@")
    copy = [PINTAIL, "copy", "--mode", "replace"]
    pipe = [sys.executable, "-c", PIPE]

    def into_postgres(command: list) -> Cost:
        cost = once(command)
        require_rows(uri, "loaded")
        drop(uri, "loaded")
        return cost

    def into_duckdb(command: list) -> Cost:
        cost = once(command, database)
        require_rows(str(database), "t")
        return cost

    with tempfile.TemporaryDirectory(prefix="pintail-bench-") as name:
        database, many, few = Path(name, "target.duckdb"), f"{name}/many.parquet", f"{name}/few.parquet"

        out_many, out_few = once([*copy, uri, many, "--table", "t"]), once([*copy, uri, few, "--table", "few"])
        yield Figure("peak memory, PostgreSQL to Parquet / 512 MiB", out_many.peak_mib, 512, "MiB", 1.0)
        yield Figure("  10M / 1M rows", out_many.peak_mib, out_few.peak_mib, "MiB", 1.3)

        up, piped = in_turns([
            lambda: into_postgres([*copy, many, uri, "--to-table", "loaded"]),
            lambda: into_postgres([*pipe, ":memory:", f"from '{many}'", uri, "loaded"]),
        ])
        yield Figure("copy 10M rows, Parquet to PostgreSQL / Python ADBC script", up.seconds, piped.seconds, "s", 0.9)
        yield Figure("  peak memory / 512 MiB", up.peak_mib, 512, "MiB", 1.0)
        yield Figure("  10M / 1M rows", up.peak_mib, once([*copy, few, uri, "--to-table", "fewer"]).peak_mib, "MiB", 1.3)

        down, piped = in_turns([
            lambda: into_duckdb([*copy, uri, database, "--table", "t"]),
            lambda: into_duckdb([*pipe, uri, "select * from t", database, "t"]),
        ])
        yield Figure("copy 10M rows, PostgreSQL to DuckDB / Python ADBC script", down.seconds, piped.seconds, "s", 0.75)

        subprocess.check_call(psql(uri, WIDE))
        bounded = once([*copy, uri, database, "--query", WIDE_QUERY, "--to-table", "t", "--memory-limit", "512MB"], database)
        yield Figure("peak memory, 2.3 GB to DuckDB, --memory-limit 512MB / 1 GiB", bounded.peak_mib, 1024, "MiB", 1.0)
        database.unlink()

        # ingestr reads no local Parquet, so it gets the same rows as an Arrow file.
        yield beside_ingestr("Parquet to PostgreSQL", up, f"mmap://{arrow_file('t')}", "many", login, "public.third")
        yield beside_ingestr("PostgreSQL to DuckDB", down, login, "public.t", f"duckdb:///{database}", "main.t")
