"""Times whole processes, taking turns so that a busy machine slows every side alike."""

import os
import signal
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import astuple, dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PINTAIL = str(ROOT / "pintail")

# A side that has been measured for this long gets no further round, unless the run is patient.
ENOUGH_SECONDS = 20
patient = False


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
    peer_stopped: bool = False
    """The peer had not finished, so the ratio is an upper bound."""

    def __str__(self) -> str:
        ratio = self.ours / self.peer
        verdict = "" if self.target is None else f"target {self.target}: {'met' if ratio <= self.target else 'MISSED'}"
        return f"{self.name:<62} {self.ours:8.3f} / {self.peer:8.3f} {self.unit:<3} {'<' if self.peer_stopped else '='} {ratio:5.2f}  {verdict}"


def peak_mib(usage) -> float:
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def once(command: list, output: Path | None = None) -> Cost:
    """`output` is removed first."""
    if output:
        output.unlink(missing_ok=True)
    start = time.perf_counter()
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(seconds, peak_mib(usage))


def reported(command: list, rows: int, passes: int = 1) -> list[Cost]:
    """For a process that prints its rows and seconds after each pass. It is ended after that many."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        lines = [process.stdout.readline().split() for _ in range(passes)]
        os.kill(process.pid, signal.SIGKILL)
        usage = os.wait4(process.pid, 0)[2]
    if any(line[:1] != [str(rows)] for line in lines):
        raise SystemExit(f"{command[0]} reported {lines}, and not {rows} rows")
    return [Cost(float(seconds), peak_mib(usage)) for _, seconds in lines]


def median(costs: list[Cost]) -> Cost:
    return Cost(*map(statistics.median, zip(*map(astuple, costs))))


def in_turns(sides: list[Callable[[], Cost]], rounds: int = 3) -> list[Cost]:
    """Each side's median. A slow one gets fewer rounds."""
    table = [[] for _ in sides]
    for _ in range(rounds):
        for side, costs in zip(sides, table):
            if patient or sum(cost.seconds for cost in costs) < ENOUGH_SECONDS:
                costs.append(side())
    return [median(costs) for costs in table]
