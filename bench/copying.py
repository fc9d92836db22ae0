"""pintail copy, whole process, beside a Python script that pipes one ADBC driver into another, and beside ingestr."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import PINTAIL, ROOT, Figure, medians, once
from postgres import ROWS, TABLE
from postgres_server import psql, server

ROUNDS = 3

# The last release that PyPI holds whole. Later ones fetch parts from elsewhere when they first run.
INGESTR = "ingestr==0.14.155"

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


def require_rows(target: str, *tables: str) -> None:
    for table in tables:
        count = subprocess.check_output([PINTAIL, "query", target, "-tAc", f"select count(*) from {table}"], text=True)
        if int(count) != ROWS:
            raise SystemExit(f"{table} has {count.strip()} rows, not {ROWS}")


def run() -> Iterator[Figure]:
    other = ingestr()
    with tempfile.TemporaryDirectory(prefix="pintail-bench-") as name, server() as uri:
        few_rows = f"create table few as select * from t limit {ROWS // 10}"
        for sql in (TABLE.format(ROWS), few_rows, WIDE, "vacuum (freeze, analyze)", "checkpoint"):
            subprocess.check_call(psql(uri, sql))
        ours, theirs, third, large = (f"{name}/{side}.duckdb" for side in ("ours", "theirs", "third", "large"))
        many, few, arrow = f"{name}/many.parquet", f"{name}/few.parquet", f"{name}/many.arrow"
        copy = [PINTAIL, "copy", "--mode", "replace"]
        pipe = [sys.executable, "-c", PIPE]

        out_many, out_few = once([*copy, uri, many, "--table", "t"]), once([*copy, uri, few, "--table", "few"])
        yield Figure("peak memory, PostgreSQL to Parquet / 512 MiB", out_many.peak_mib, 512, "MiB", 1.0)
        yield Figure("  10M / 1M rows", out_many.peak_mib, out_few.peak_mib, "MiB", 1.3)

        sides = [[*copy, many, uri, "--to-table", "ours"], [*pipe, ":memory:", f"from '{many}'", uri, "theirs"]]
        up, piped = medians(sides, ROUNDS)
        require_rows(uri, "ours", "theirs")
        yield Figure("copy 10M rows, Parquet to PostgreSQL / Python ADBC script", up.seconds, piped.seconds, "s", 0.9)
        yield Figure("  peak memory / 512 MiB", up.peak_mib, 512, "MiB", 1.0)
        yield Figure("  10M / 1M rows", up.peak_mib, once([*copy, few, uri, "--to-table", "fewer"]).peak_mib, "MiB", 1.3)

        sides = [[*copy, uri, ours, "--table", "t"], [*pipe, uri, "select * from t", theirs, "t"]]
        down, piped = medians(sides, ROUNDS, (Path(ours), Path(theirs)))
        require_rows(ours, "t")
        require_rows(theirs, "t")
        yield Figure("copy 10M rows, PostgreSQL to DuckDB / Python ADBC script", down.seconds, piped.seconds, "s", 0.9)

        bounded = once([*copy, uri, large, "--query", WIDE_QUERY, "--to-table", "t", "--memory-limit", "512MB"])
        yield Figure("peak memory, 2.3 GB to DuckDB, --memory-limit 512MB / 1 GiB", bounded.peak_mib, 1024, "MiB", 1.0)

        # ingestr insists on a password. It reads no local Parquet, so it gets the same rows as an Arrow file.
        login = uri.replace("@", ":unused@")
        once([*copy, many, arrow])
        for title, our_cost, source, table, target, named in (
            ("Parquet to PostgreSQL", up, f"mmap://{arrow}", "many", login, "public.third"),
            ("PostgreSQL to DuckDB", down, login, "public.t", f"duckdb:///{third}", "main.t"),
        ):
            cost = once([*other, "--source-uri", source, "--source-table", table, "--dest-uri", target, "--dest-table", named])
            require_rows(target.removeprefix("duckdb:///"), named)
            yield Figure(f"copy 10M rows, {title} / ingestr", our_cost.seconds, cost.seconds, "s", 0.5)
