"""pintail copy, whole process, beside a Python script that pipes one ADBC driver into another, and beside ingestr."""

import os
import subprocess
import sys
import tempfile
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


def require_rows(target: str, table: str) -> None:
    count = subprocess.check_output([PINTAIL, "query", target, "-tAc", f"select count(*) from {table}"], text=True)
    if int(count) != ROWS:
        raise SystemExit(f"{table} has {count.strip()} rows, not {ROWS}")


def run() -> list[Figure]:
    other = ingestr()
    with tempfile.TemporaryDirectory(prefix="pintail-bench-") as name, server() as uri:
        folder = Path(name)
        for sql in (TABLE.format(ROWS), f"create table few as select * from t limit {ROWS // 10}", WIDE, "vacuum (freeze, analyze)"):
            subprocess.check_call(psql(uri, sql))
        ours, theirs, third, large = (str(folder / f"{side}.duckdb") for side in ("ours", "theirs", "third", "large"))
        many, few = (str(folder / f"{table}.parquet") for table in ("many", "few"))
        copy = [PINTAIL, "copy", "--mode", "replace"]
        pipe = [sys.executable, "-c", PIPE]

        out_many, out_few = once([*copy, uri, many, "--table", "t"]), once([*copy, uri, few, "--table", "few"])
        down, piped_down = medians(
            [[*copy, uri, ours, "--table", "t"], [*pipe, uri, "select * from t", theirs, "t"]], ROUNDS, (Path(ours), Path(theirs)))
        up, piped_up = medians(
            [[*copy, many, uri, "--to-table", "ours"], [*pipe, ":memory:", f"from '{many}'", uri, "theirs"]], ROUNDS)
        up_few = once([*copy, few, uri, "--to-table", "fewer"])
        other_down = once([*other, "--source-uri", uri, "--source-table", "public.t", "--dest-uri", f"duckdb:///{third}", "--dest-table", "main.t"])
        # It reads no local Parquet, so it is given the same rows as an Arrow file, which is its fastest source.
        once([*copy, many, f"{folder}/many.arrow"])
        other_up = once([*other, "--source-uri", f"mmap://{folder}/many.arrow", "--source-table", "many", "--dest-uri", uri, "--dest-table", "public.third"])
        for target, table in ((ours, "t"), (theirs, "t"), (third, "t"), (uri, "ours"), (uri, "theirs"), (uri, "third")):
            require_rows(target, table)
        bounded = once([*copy, uri, large, "--query", WIDE_QUERY, "--to-table", "t", "--memory-limit", "512MB"])
        return [
            Figure("copy 10M rows, PostgreSQL to DuckDB / Python ADBC script", down.seconds, piped_down.seconds, "s", 0.9),
            Figure("  / ingestr", down.seconds, other_down.seconds, "s", 0.5),
            Figure("copy 10M rows, Parquet to PostgreSQL / Python ADBC script", up.seconds, piped_up.seconds, "s", 0.9),
            Figure("  / ingestr", up.seconds, other_up.seconds, "s", 0.5),
            Figure("peak memory, PostgreSQL to Parquet / 512 MiB", out_many.peak_mib, 512, "MiB", 1.0),
            Figure("  10M / 1M rows", out_many.peak_mib, out_few.peak_mib, "MiB", 1.3),
            Figure("peak memory, Parquet to PostgreSQL / 512 MiB", up.peak_mib, 512, "MiB", 1.0),
            Figure("  10M / 1M rows", up.peak_mib, up_few.peak_mib, "MiB", 1.3),
            Figure("peak memory, 2.3 GB to DuckDB, --memory-limit 512MB / 1 GiB", bounded.peak_mib, 1024, "MiB", 1.0),
        ]
