"""Ten million mixed rows to a file, beside DuckDB's own COPY TO in a Python process."""

import subprocess
import sys
import tempfile
from pathlib import Path

from measure import PINTAIL, Figure, medians

ROWS = 10_000_000
FEWER_ROWS = 1_000_000

# DuckDB keeps the blocks of a stored table that it has read until it reaches this limit.
SMALL_CACHE = "set memory_limit = '32MB'"

# DuckDB runs in child processes only: a child's peak memory starts from its parent's.
DUCKDB = """
import sys, duckdb
connection = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "read")
connection.execute("set enable_progress_bar = false")
print(connection.execute(sys.argv[3]).fetchall())
"""


def mixed_rows(count: int) -> str:
    return f"""
        select i as id, (hash(i) % 100000)::int as quantity, (hash(i, 1) % 1000000007) / 997.0 as ratio,
            ((hash(i, 2) % 100000000) / 100.0)::decimal(12, 2) as price, 'region ' || hash(i, 3) % 50 as region,
            if(i % 20 = 0, null, 'note, ' || hex(hash(i, 4))) as note, date '2015-01-01' + (i % 4000)::int as day,
            timestamp '2020-01-01' + to_microseconds(i * 1234567) as seen, hash(i, 5) % 2 = 0 as flag
        from range({count}) t(i)"""


def duckdb(database: Path | str, mode: str, sql: str) -> list[str]:
    return [sys.executable, "-c", DUCKDB, str(database), mode, sql]


def require_same_rows(ours: Path, theirs: Path) -> None:
    ours_sum, their_sum = (
        subprocess.check_output(duckdb(":memory:", "write", f"select count(*), sum(hash(t)) from '{file}' t"))
        for file in (ours, theirs)
    )
    if ours_sum != their_sum:
        raise SystemExit(f"{ours.name} and {theirs.name} hold different rows")


def run() -> list[Figure]:
    figures = []
    with tempfile.TemporaryDirectory(prefix="pintail-bench-") as name:
        folder = Path(name)
        database = folder / "source.duckdb"
        create = f"create table many as {mixed_rows(ROWS)}; create table few as {mixed_rows(FEWER_ROWS)}"
        subprocess.run(duckdb(database, "write", create), check=True, stdout=subprocess.DEVNULL)
        for kind in ("csv", "parquet"):
            ours, theirs, other = (folder / f"{side}.{kind}" for side in ("ours", "theirs", "other"))

            def pintail(sql: str, output: Path) -> list[str]:
                return [PINTAIL, "query", "-r", str(database), "-c", sql, "-o", str(output)]

            many, peer, few = medians(
                [
                    pintail("from many", ours),
                    duckdb(database, "read", f"copy many to '{theirs}'"),
                    pintail("from few", other),
                ],
                rounds=3,
                outputs=(ours, theirs, other),
            )
            require_same_rows(ours, theirs)
            made_many, made_few = medians(
                [pintail(mixed_rows(ROWS), ours), pintail(mixed_rows(FEWER_ROWS), other)], 1, (ours, other)
            )
            capped_many, capped_few = medians(
                [pintail(f"{SMALL_CACHE}; from many", ours), pintail(f"{SMALL_CACHE}; from few", other)], 1, (ours, other)
            )
            figures += [
                Figure(f"10M stored rows to {kind} / COPY TO", many.seconds, peer.seconds, "s", 1.5),
                Figure("  peak memory, 10M / 1M stored rows", many.peak_mib, few.peak_mib, "MiB", 1.3),
                Figure(f"    after {SMALL_CACHE}", capped_many.peak_mib, capped_few.peak_mib, "MiB", 1.3),
                Figure("  peak memory, 10M / 1M computed rows", made_many.peak_mib, made_few.peak_mib, "MiB", 1.3),
                Figure("  peak memory, 10M stored rows / COPY TO", many.peak_mib, peer.peak_mib, "MiB", None),
            ]
    return figures
