"""The IDE beside Harlequin, both under a pseudo-terminal on the same DuckDB file: the launch, a key, and doing nothing.

A frame is usable once it shows the editor and the connected database's catalog, and a launch counts only if it then takes
a key. Keys are typed at the top of a buffer of 5,000 lines, with highlighting and completion on, from the first key of a new
process on. Each is timed until its character shows.
"""

import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from export import duckdb, mixed_rows
from measure import PINTAIL, Figure, once
from terminal import CTRL_HOME, ENTER, Terminal

PROGRAMS = [PINTAIL, str(Path(sys.executable).with_name("harlequin"))]
DATABASE = "warehouse"
LAUNCHES = 7
LINES = 5_000
TYPED_LINES = 4
SECONDS_BETWEEN_KEYS = 0.06
IDLE_SECONDS = 5


def usable(terminal: Terminal) -> float:
    return terminal.wait(lambda text: "Query" in text and DATABASE in catalog(text))


def catalog(text: str) -> str:
    """The left edge of the screen, without the footer."""
    return "\n".join(line[:24] for line in text.split("\n")[1:10])


def launch(command: list, home: Path, number: int) -> float:
    """With the caches of the earlier launches, and without their buffers."""
    with Terminal(command, home=home, environment={"XDG_STATE_HOME": str(home / f"state{number}")}) as terminal:
        seconds = usable(terminal) - terminal.started
        terminal.settle(0.1, timeout=1)
        terminal.send(f"{number}42")
        terminal.wait(f"{number}42")
        return seconds


def buffer() -> str:
    statement = """-- Report {0}
select region, sum(price * quantity) as revenue_{0}
from orders
where day >= date '2020-01-01' and note like 'note%'
group by region order by 2 desc limit {0};"""
    return "\n".join(statement.format(number) for number in range(LINES // 5))


def type_lines(terminal: Terminal) -> list[float]:
    terminal.paste(f"\n{buffer()}")
    terminal.wait(f"limit {LINES // 5 - 1};")
    terminal.settle(1)
    terminal.send(CTRL_HOME)
    terminal.wait("revenue_0")
    terminal.settle(1)
    delays = []
    for number in range(TYPED_LINES):
        # Nothing else on either screen has a tilde.
        line = f"~{number}; select region, price from orders where flag;"
        for end, key in enumerate(line, start=1):
            before = terminal.text().count(line[:end])
            sent = terminal.send(key)
            if key != " ":
                delays.append(terminal.wait(lambda text: text.count(line[:end]) > before) - sent)
            terminal.settle(SECONDS_BETWEEN_KEYS, timeout=SECONDS_BETWEEN_KEYS)
        terminal.send(ENTER)
        terminal.settle(0.2, timeout=1)
    return delays


def idle_share(terminal: Terminal) -> float:
    """Milliseconds of CPU in a second, once what the typing set off has ended."""
    time.sleep(3)
    before = terminal.cpu_seconds()
    time.sleep(IDLE_SECONDS)
    return 1000 * (terminal.cpu_seconds() - before) / IDLE_SECONDS


def session(command: list) -> tuple[float, float, float]:
    """The milliseconds of the median key and of the 99th percentile, and the idle share."""
    with Terminal(command) as terminal:
        usable(terminal)
        terminal.settle(0.5, timeout=2)
        percentiles = statistics.quantiles(type_lines(terminal), n=100, method="inclusive")
        return 1000 * percentiles[49], 1000 * percentiles[98], idle_share(terminal)


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory(prefix="pintail-bench-") as name:
        home = Path(name)
        database = home / f"{DATABASE}.duckdb"
        once(duckdb(database, "write", f"create table orders as {mixed_rows(1000)}"))
        commands = [[program, database] for program in PROGRAMS]

        # The first launch fills the caches in the home folder.
        table = [[launch(command, home, number) for command in commands] for number in range(LAUNCHES + 1)]
        ours, peer = map(statistics.median, zip(*table[1:]))
        yield Figure("launch to the first usable frame / Harlequin", ours, peer, "s", 0.5)

        median, tail, idle = zip(*map(session, commands))
        yield Figure("key to screen in 5,000 lines, 99th percentile / Harlequin", *tail, "ms", 0.5)
        yield Figure("  the median", *median, "ms", None)
        yield Figure("CPU in an idle second / Harlequin", *idle, "ms", None)
        yield Figure("  / a thousandth of a core", idle[0], 1, "ms", 1.0)
