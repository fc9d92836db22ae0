"""Ten million mixed rows from SQLite into Arrow batches: Pintail's driver beside Apache's C driver under Python.

Each measurement is a new process, which fetches one row and then times the whole query, so Pintail's time includes the
JVM's compiling of the hot path. It also includes keeping every row in a temporary file until the column types are certain.
"""

import fixtures
from adbc_drain import PYTHON, QUERY, apache_driver
from fixtures import FEWER_ROWS, ROWS
from measure import Figure, in_turns, reported


def run() -> list[Figure]:
    drain = [*fixtures.java("AdbcDrain"), "sqlite", "", fixtures.sqlite_table()]
    python = [*PYTHON, *apache_driver("sqlite"), fixtures.sqlite_table()]
    ours, peer = in_turns([lambda side=side: reported([*side, QUERY], ROWS)[0] for side in (drain, python)])
    [small] = reported([*drain, f"select * from ({QUERY} where rowid <= {FEWER_ROWS})"], FEWER_ROWS)
    return [
        Figure("read 10M rows from SQLite / Apache's C driver", ours.seconds, peer.seconds, "s", 1.25),
        Figure("peak memory reading SQLite, 10M rows / 1M", ours.peak_mib, small.peak_mib, "MiB", 1.3),
    ]
