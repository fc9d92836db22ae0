"""Ten million mixed rows to a file, beside DuckDB's own COPY TO in a Python process."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from fixtures import FEWER_ROWS, ROWS
from measure import PINTAIL, Cost, Figure, in_turns, once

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


def fingerprint(file: Path) -> bytes:
    return subprocess.check_output(duckdb(":memory:", "write", f"select count(*), sum(hash(t)) from '{file}' t"))


def require_same_rows(ours: Path, theirs: Path) -> None:
    if subprocess.call(["cmp", "-s", ours, theirs]) != 0 and fingerprint(ours) != fingerprint(theirs):
        raise SystemExit(f"{ours.name} and {theirs.name} hold different rows")


def compare(database: Path, kind: str) -> Iterator[Figure]:
    ours, theirs = (database.with_name(f"{side}.{kind}") for side in ("ours", "theirs"))

    def afresh(command: list[str], output: Path) -> Cost:
        """The other side's file is no longer on its way to the disk when the clock starts."""
        output.unlink(missing_ok=True)
        os.sync()
        return once(command)

    def pintail(sql: str) -> Cost:
        return afresh([PINTAIL, "query", "-r", str(database), "-c", sql, "-o", str(ours)], ours)

    copy_to = duckdb(database, "read", f"copy many to '{theirs}'")
    many, peer = in_turns([lambda: pintail("from many"), lambda: afresh(copy_to, theirs)])
    require_same_rows(ours, theirs)
    few, made_many, made_few = map(pintail, ("from few", mixed_rows(ROWS), mixed_rows(FEWER_ROWS)))
    yield Figure(f"10M stored rows to {kind} / COPY TO", many.seconds, peer.seconds, "s", 1.2)
    yield Figure("  peak memory, 10M / 1M stored rows", many.peak_mib, few.peak_mib, "MiB", 1.3)
    yield Figure("  peak memory, 10M / 1M computed rows", made_many.peak_mib, made_few.peak_mib, "MiB", 1.3)
    yield Figure("  peak memory, 10M stored rows / COPY TO", many.peak_mib, peer.peak_mib, "MiB", None)


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory(prefix="pintail-bench-") as name:
        database = Path(name) / "source.duckdb"
        once(duckdb(database, "write", f"create table many as {mixed_rows(ROWS)}; create table few as {mixed_rows(FEWER_ROWS)}"))
        for kind in ("csv", "parquet"):
            yield from compare(database, kind)
