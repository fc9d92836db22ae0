"""Huge results in the IDE: the time to the first rows, memory, and keys. Beside Harlequin, under a pseudo-terminal.

It needs Linux, and about 10 GB in the temporary folder.
"""

import re
import statistics
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from measure import PINTAIL, Figure
from terminal import CTRL_HOME, CTRL_J, PAGE_DOWN, PAGE_UP, RIGHT, Terminal

SMALL, LARGE = 10_000_000, 100_000_000
ROUNDS = 3
PAGES = 40
GIB = 1024

# Each: the command, and what its screen shows once it is connected.
OURS = [PINTAIL], "memory"
PEER = [str(Path(sys.executable).with_name("harlequin")), "--no-download-tzdata"], "memory db"

LAST_ROW = "\x1b[1;5B"
BIRD = re.compile(r"bird-(\d+)")


def query(rows: int) -> str:
    return (
        "select 'bird-' || i as name, (hash(i) % 1000003)::integer as ring, i as id, i / 7 as weight,"
        " (i % 100000 / 100)::decimal(12, 2) as price, date '2000-01-01' + (i % 9000)::integer as seen,"
        " timestamp '2020-01-01' + to_seconds(i) as logged, nullif(i % 3, 2) = 0 as wild"
        f" from range({rows}) t(i)"
    )


def first_rows(terminal: Terminal, ready: str, rows: int) -> float:
    """Runs the query in a program that has come to rest, and returns the seconds from the key to its rows."""
    terminal.wait(ready)
    terminal.settle(silence=1, timeout=3)
    terminal.paste(query(rows))
    terminal.wait(f"{rows})")
    terminal.settle(silence=0.5, timeout=2)
    sent = terminal.send(CTRL_J)
    return terminal.wait("bird-5", timeout=300) - sent


def page(terminal: Terminal, key: str) -> float:
    """The seconds from the key until the last row in sight is another."""
    before = BIRD.findall(terminal.text())[-1]
    sent = terminal.send(key)
    seconds = terminal.wait(lambda text: BIRD.findall(text)[-1:] not in ([], [before])) - sent
    terminal.settle(silence=0.01, timeout=0.05)
    return seconds


def pages_from(terminal: Terminal, jump: str, key: str, pages: int = PAGES) -> list[float]:
    terminal.send(jump)
    terminal.settle(timeout=1)
    return [page(terminal, key) for _ in range(pages)]


def pages_while(terminal: Terminal, words: str) -> list[float]:
    """Pages ten times a second for as long as the screen shows the words."""
    terminal.wait(words)
    times = []
    while words in terminal.text():
        times.append(page(terminal, PAGE_DOWN))
        time.sleep(0.1)
        terminal.settle(silence=0.005, timeout=0.05)
    return times


def slow_end(times: list[float]) -> float:
    """The 95th percentile, in milliseconds."""
    return 1000 * sorted(times)[len(times) * 95 // 100]


def load(terminal: Terminal, rows: int) -> list[float]:
    """Pages until every row is here and then looks at both ends. Returns the times of the keys while it loaded."""
    times = pages_while(terminal, "so far")
    terminal.wait(f" {rows:,} rows")
    terminal.send(LAST_ROW)
    terminal.wait(f"Row {rows:,},")
    terminal.send(CTRL_HOME)
    terminal.wait("bird-0")
    return times


def paging(terminal: Terminal) -> tuple[float, float]:
    """The median milliseconds for a page at the end, and at the start. The first round warms up."""
    rounds = [(pages_from(terminal, LAST_ROW, PAGE_UP), pages_from(terminal, CTRL_HOME, PAGE_DOWN)) for _ in range(3)]
    end, start = (1000 * statistics.median(sum(side, [])) for side in zip(*rounds[1:]))
    return end, start


def sort(terminal: Terminal) -> tuple[float, list[float]]:
    """Sorts by the shuffled column. Returns the seconds that it took, and the times of the keys meanwhile."""
    sent = terminal.send(CTRL_HOME + RIGHT + "s")
    times = pages_while(terminal, "Sorting")
    return terminal.wait("sorted by ring") - sent, times


def run() -> Iterator[Figure]:
    ours, theirs = [], []
    for turn in range(ROUNDS):
        with Terminal(PEER[0], columns=160) as terminal:
            theirs.append(first_rows(terminal, PEER[1], SMALL))
            if turn == 0:
                terminal.settle(silence=1, timeout=5)
                peer_keys = slow_end(pages_from(terminal, PAGE_DOWN, PAGE_DOWN, 20))
                peer_memory = terminal.peak_mib()
        with Terminal(OURS[0], columns=160) as terminal:
            ours.append(first_rows(terminal, OURS[1], SMALL))
            if turn == 0:
                load(terminal, SMALL)
                paging(terminal)
                small_memory = terminal.peak_mib()
                sort(terminal)
                small_sorted_memory = terminal.peak_mib()
    yield Figure("first rows of 10 million / Harlequin", statistics.median(ours), statistics.median(theirs), "s", 0.1)
    yield Figure("peak memory, 10 million rows / Harlequin", small_memory, peer_memory, "MiB", None)

    with Terminal(OURS[0], columns=160) as terminal:
        first_rows(terminal, OURS[1], LARGE)
        loading = load(terminal, LARGE)
        end, start = paging(terminal)
        memory = terminal.peak_mib()
        yield Figure("peak memory, 100 million rows / 1 GiB", memory, GIB, "MiB", 1.0)
        yield Figure("peak memory, 100 million rows / 10 million", memory, small_memory, "MiB", 1.3)
        yield Figure("a page at the end of 100 million rows / at the start", end, start, "ms", 2.0)
        yield Figure("a page while they load, 95th percentile / Harlequin at rest", slow_end(loading), peer_keys, "ms", 1.0)
        seconds, sorting = sort(terminal)
        memory = terminal.peak_mib()
        yield Figure("a page while they sort, 95th percentile / Harlequin at rest", slow_end(sorting), peer_keys, "ms", 1.0)
        yield Figure("peak memory with a sort, 100 million rows / 1 GiB", memory, GIB, "MiB", 1.0)
        yield Figure("peak memory with a sort, 100 million rows / 10 million", memory, small_sorted_memory, "MiB", 1.3)
        end, start = paging(terminal)
        yield Figure("a page at the end of the sorted rows / at the start", end, start, "ms", 2.0)
