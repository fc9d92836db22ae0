"""The whole process for the smallest query, beside Harlequin's headless command."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import fixtures
from measure import PINTAIL, Figure, in_turns, once

ROUNDS = 15


def run() -> Iterator[Figure]:
    hsql = str(Path(sys.executable).with_name("hsql"))
    targets = {"DuckDB": [], "SQLite": ["-a", "sqlite"], "PostgreSQL": ["-a", "postgres", fixtures.postgres()]}
    for name, target in targets.items():
        commands = [[*program, *target, "-c", "select 42"] for program in ([PINTAIL, "query"], [hsql])]
        if len({subprocess.check_output(command) for command in commands}) != 1:
            raise SystemExit(f"Pintail and hsql print different results on {name}")
        ours, peer = in_turns([partial(once, command) for command in commands], ROUNDS)
        yield Figure(f"select 42 on {name}, whole process / hsql", ours.seconds, peer.seconds, "s", 1.0)
