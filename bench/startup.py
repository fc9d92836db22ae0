"""The whole process for the smallest query, beside Harlequin's headless command."""

import subprocess
import sys
from pathlib import Path

from measure import PINTAIL, Figure, medians


def run() -> list[Figure]:
    hsql = str(Path(sys.executable).with_name("hsql"))
    commands = [[PINTAIL, "query", "-c", "select 42"], [hsql, "-c", "select 42"]]
    if len({subprocess.check_output(command) for command in commands}) != 1:
        raise SystemExit("Pintail and hsql print different results")
    ours, peer = medians(commands, rounds=21)
    return [Figure("select 42, whole process / hsql", ours.seconds, peer.seconds, "s", 1.25)]
