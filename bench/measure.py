"""Times whole processes, taking turns so that a busy machine slows every side alike."""

import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PINTAIL = str(ROOT / "pintail")


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_mib: float


@dataclass(frozen=True)
class Figure:
    """Pintail's measurement over a peer's. Without a target it is shown for context."""

    name: str
    ours: float
    peer: float
    unit: str
    target: float | None

    def __str__(self) -> str:
        ratio = self.ours / self.peer
        verdict = "" if self.target is None else f"target {self.target}: {'met' if ratio <= self.target else 'MISSED'}"
        return f"{self.name:<62} {self.ours:8.3f} / {self.peer:8.3f} {self.unit:<3} = {ratio:5.2f}  {verdict}"


def once(command: list[str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def medians(commands: list[list[str]], rounds: int, outputs: tuple[Path, ...] = ()) -> list[Cost]:
    """Each command's median, after one round that warms the caches. `outputs` are removed before each round."""
    table = []
    for _ in range(rounds + 1):
        for output in outputs:
            output.unlink(missing_ok=True)
        table.append([once(command) for command in commands])
    return [
        Cost(statistics.median(cost.seconds for cost in costs), statistics.median(cost.peak_mib for cost in costs))
        for costs in zip(*table[1:])
    ]
