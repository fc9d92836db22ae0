"""Ten million mixed rows from SQLite into Arrow batches: Pintail's driver beside Apache's C driver under Python.

Each measurement is a new process, which fetches one row and then times the whole query twice; the figure is of the first
pass, which includes the JVM's compiling of the hot path. Pintail's time also includes keeping every row in a temporary
file until the column types are certain.
"""

import importlib.util
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from adbc_drain import LIBRARIES, PYTHON, QUERY, ROWS, SQLITE_TABLE, seconds
from measure import PINTAIL, ROOT, Figure, once

ROUNDS = 3

# The launcher's collector and sizes.
JAVA = ["java", "--add-opens=java.base/java.nio=ALL-UNNAMED", "-XX:+UseSerialGC", "-Xms32m", "-Xmn16m"]


def run() -> list[Figure]:
    subprocess.check_output([PINTAIL, "--version"])
    library = Path(importlib.util.find_spec("adbc_driver_sqlite").origin).with_name("libadbc_driver_sqlite.so")
    with tempfile.TemporaryDirectory() as name:
        database = f"{name}/t.sqlite"
        class_path = f"{name}:{LIBRARIES}/*"
        subprocess.check_call(["javac", "-proc:none", "-cp", class_path, "-d", name, ROOT / "bench" / "AdbcDrain.java"])
        java = [*JAVA, "-cp", class_path, "AdbcDrain", "sqlite", "", database]
        python = [sys.executable, "-c", PYTHON, library, "AdbcDriverSqliteInit", database]
        subprocess.check_output([*python, SQLITE_TABLE])
        rounds = [[seconds([*side, QUERY])[0] for side in (java, python)] for _ in range(ROUNDS)]
        ours, peer = (statistics.median(side) for side in zip(*rounds))
        large, small = (once([*java, f"{QUERY} where rowid <= {rows}"]).peak_mib for rows in (ROWS, ROWS // 10))
        return [
            Figure("read 10M rows from SQLite / Apache's C driver", ours, peer, "s", 1.25),
            Figure("peak memory reading SQLite, 10M rows / 1M", large, small, "MiB", 1.3),
        ]


if __name__ == "__main__":
    print(*run(), sep="\n")
