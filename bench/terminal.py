"""Drives a full-screen program under a pseudo-terminal, and tells when something reached its screen.

    with Terminal([PINTAIL, "--example"]) as terminal:
        terminal.wait("Query")
        sent = terminal.send(CTRL_J)
        seconds = terminal.wait("100 rows") - sent

A process of its own reads the terminal and stamps each piece of output as it arrives, so no time includes the emulator's
work. All times are on the clock of time.monotonic().
"""

import fcntl
import multiprocessing
import os
import pty
import queue
import re
import signal
import struct
import subprocess
import tempfile
import termios
import time
from collections.abc import Callable
from pathlib import Path

import pyte

CTRL_J, CTRL_Q, ENTER, ESCAPE, BACKSPACE = "\n", "\x11", "\r", "\x1b", "\x7f"
UP, DOWN, RIGHT, LEFT, CTRL_HOME, CTRL_END = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[1;5H", "\x1b[1;5F"
PAGE_UP, PAGE_DOWN = "\x1b[5~", "\x1b[6~"

# What a plain xterm answers about itself, the cursor, its colours and modes that it lacks.
ANSWERS = [
    (re.compile(rb"\x1b\[0?c"), b"\x1b[?62;22c"),
    (re.compile(rb"\x1b\[6n"), b"\x1b[1;1R"),
    (re.compile(rb"\x1b\]10;\?"), b"\x1b]10;rgb:ffff/ffff/ffff\x1b\\\\"),
    (re.compile(rb"\x1b\]11;\?"), b"\x1b]11;rgb:0000/0000/0000\x1b\\\\"),
    (re.compile(rb"\x1b\[\?(\d+)\$p"), b"\x1b[?\\1;0$y"),
]

# Keyboard protocols and mode queries, which pyte would print or misread.
UNKNOWN_TO_PYTE = re.compile(rb"\x1b\[[<>=][\d;]*[a-zA-Z]|\x1b\[\?u|\x1b\[\?\d+\$p")
UNFINISHED = re.compile(rb"\x1b(\[[\d;<>=?$]*)?\Z")


def private_environment(home: Path) -> dict[str, str]:
    """The environment of a user whose configuration, state and caches are all under `home`."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "HARLEQUIN_", "NO_COLOR"))}
    folders = {f"XDG_{kind.upper()}_HOME": str(home / kind) for kind in ("config", "cache", "data", "state")}
    return {**inherited, **folders, "HOME": str(home), "TERM": "xterm-256color", "COLORTERM": "truecolor", "LC_ALL": "C.UTF-8"}


def record(master: int, slave: int, pieces: multiprocessing.Queue) -> None:
    """Passes on each piece of output with its time, and None at the end."""
    os.close(slave)
    held = b""
    try:
        while data := os.read(master, 1 << 16):
            arrived = time.monotonic()
            data = held + data
            cut = unfinished.start() if (unfinished := UNFINISHED.search(data)) else len(data)
            data, held = data[:cut], data[cut:]
            for question, answer in ANSWERS:
                for asked in question.finditer(data):
                    os.write(master, asked.expand(answer))
            pieces.put((arrived, UNKNOWN_TO_PYTE.sub(b"", data)))
    except OSError:
        pass  # Linux reports the end of a terminal as an error.
    pieces.put(None)


class Terminal:
    """One run of a program, which starts in `home`. Runs that share a home share their caches and saved state."""

    def __init__(self, command: list, columns: int = 120, rows: int = 40, home: Path | None = None, environment: dict | None = None):
        self._scratch = tempfile.TemporaryDirectory(prefix="pintail-bench-")
        home = home or Path(self._scratch.name)
        self.screen = pyte.Screen(columns, rows)
        self._stream = pyte.ByteStream(self.screen)
        self._master, slave = pty.openpty()
        termios.tcsetwinsize(slave, (rows, columns))
        forking = multiprocessing.get_context("fork")
        self._pieces = forking.Queue()
        self._recorder = forking.Process(target=record, args=(self._master, slave, self._pieces), daemon=True)
        self._recorder.start()
        self.started = self.changed = time.monotonic()
        self.process = subprocess.Popen(
            command, stdin=slave, stdout=slave, stderr=slave, cwd=home, env={**private_environment(home), **(environment or {})},
            start_new_session=True, preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, struct.pack("i", 0)),
        )
        os.close(slave)

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *_) -> None:
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self._recorder.kill()
        self._recorder.join()
        os.close(self._master)
        self._scratch.cleanup()

    def text(self) -> str:
        """The screen, as far as `wait` or `settle` has read the output."""
        columns = range(self.screen.columns)
        return "\n".join("".join([self.screen.buffer[y][x].data for x in columns]) for y in range(self.screen.lines))

    def is_raw(self) -> bool:
        """Whether the program has taken the keyboard. Until then the terminal itself echoes keys."""
        return not termios.tcgetattr(self._master)[3] & termios.ECHO

    def send(self, keys: str) -> float:
        """Types the keys, and returns when that began."""
        data = keys.encode()
        sent = time.monotonic()
        while data:
            data = data[os.write(self._master, data) :]
        return sent

    def paste(self, text: str) -> float:
        return self.send(f"\x1b[200~{text}\x1b[201~")

    def hang_up(self) -> None:
        """Closes the terminal under the program, as closing its window does."""
        self._recorder.kill()
        self._recorder.join()
        with open(os.devnull) as nothing:
            os.dup2(nothing.fileno(), self._master)

    def wait(self, wanted: str | Callable[[str], object], timeout: float = 60) -> float:
        """When the output arrived with which the screen first holds that text, or passes that test of its text."""
        shows = wanted if callable(wanted) else lambda text: wanted in text
        deadline = time.monotonic() + timeout
        while not shows(self.text()):
            if not self._read(deadline - time.monotonic()):
                raise TimeoutError(f"{wanted!r} did not show in {timeout} s:\n{self.text()}")
        return self.changed

    def settle(self, silence: float = 0.2, timeout: float = 10) -> None:
        """Reads output until there has been none for `silence` seconds, or until the timeout."""
        deadline = time.monotonic() + timeout
        while time.monotonic() < deadline and self._read(silence):
            pass

    def cpu_seconds(self) -> float:
        """What the program's living threads have used, to the nanosecond. Linux only."""
        threads = Path(f"/proc/{self.process.pid}/task").glob("*/schedstat")
        return sum(int(thread.read_text().split()[0]) for thread in threads) / 1e9

    def peak_mib(self) -> float:
        """The program's peak resident memory so far. Linux only."""
        return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())[1]) / 1024

    def _read(self, timeout: float) -> bool:
        try:
            piece = self._pieces.get(timeout=timeout) if timeout > 0 else ()
        except queue.Empty:
            return False
        if piece is None:
            raise EOFError(f"{self.process.args[0]} ended:\n{self.text()}")
        if piece:
            self.changed = piece[0]
            self._stream.feed(piece[1])
        return bool(piece)
