"""Things that a test can break: the way to a server, a disk and a user's files. All are its own, and on loopback."""

import contextlib
import os
import shutil
import socket
import struct
import subprocess
import threading
import time
from pathlib import Path

import pytest

# Sends more rows than any target holds back, and then sleeps, so that a fault comes in the middle of the result.
STALLING = """select g, repeat('x', 80) || md5(g::text) || pg_sleep(case when g = 260000 then 600 else 0 end) as s
    from (select generate_series(1, 260001) as g) t"""
# Rows that no format can compress away.
ENDLESS = "select g, md5(g::text) as s from (select generate_series(1, 10000000000) as g) t"
FAULTS = ["server killed", "cut", "SIGKILL", "SIGINT", "SIGTERM", "hang-up"]


def pairings(faults, always, *rotas):
    """Gives a test each `fault` with each `job`. Of a rota, one job meets each fault in turn; the others are `thorough`."""
    cases = []
    for fault in faults:
        cases += [(fault, job) for job in always]
        for rota in rotas:
            turn = rota[FAULTS.index(fault) % len(rota)]
            cases += [pytest.param(fault, job, marks=() if job == turn else pytest.mark.thorough) for job in rota]
    return pytest.mark.parametrize("fault, job", cases, indirect=["job"])


def until(condition, what, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, f"waited {seconds} s for {what}"
        time.sleep(0.04)


class Proxy:
    """Passes connections on to a port, and counts the bytes."""

    def __init__(self, target_port):
        self.target = ("127.0.0.1", target_port)
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        self.sockets = []
        self.passed = 0
        self.flowing = threading.Event()
        self.flowing.set()
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                near = self.listener.accept()[0]
                self.sockets.append(near)
                try:
                    far = socket.create_connection(self.target)
                except ConnectionError:
                    near.close()
                    continue
                self.sockets.append(far)
                for ends in ((near, far), (far, near)):
                    ends[0].setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    threading.Thread(target=self._pump, args=ends, daemon=True).start()

    def _pump(self, source, sink):
        with contextlib.suppress(OSError):
            while data := source.recv(1 << 16):
                self.flowing.wait()
                sink.sendall(data)
                self.passed += len(data)
        for end in (source, sink):
            with contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)

    def silence(self):
        """From now on nothing passes, and neither end is told."""
        self.flowing.clear()

    def cut(self):
        """Drops the open connections. New ones are passed on."""
        dropped, self.sockets = self.sockets, []
        for end in dropped:
            with contextlib.suppress(OSError):
                end.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
                end.shutdown(socket.SHUT_RDWR)
            end.close()
        self.flowing.set()

    def close(self):
        self.listener.shutdown(socket.SHUT_RDWR)
        self.listener.close()
        self.cut()


class SmallDisk:
    """A file system of 8 MB at `path`, seen only by commands that begin with `enter`. Tests see it at `view`."""

    def __init__(self, path):
        path.mkdir()
        script = 'mount -t tmpfs -o size=8m tmpfs "$0" && echo mounted && read -r _'
        pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.holder = subprocess.Popen(["unshare", "--map-root-user", "--mount", "sh", "-c", script, path], text=True, **pipes)
        if (answer := self.holder.stdout.readline()) != "mounted\n":
            self.close()
            pytest.skip(f"this system allows no private mount: {answer}")
        self.path = path
        self.view = Path(f"/proc/{self.holder.pid}/root{path}")
        self.enter = ["nsenter", f"--target={self.holder.pid}", "--user", "--mount", "--preserve-credentials"]

    def fill(self):
        with contextlib.suppress(OSError), open(self.view / "ballast", "wb", buffering=0) as ballast:
            while True:
                ballast.write(bytes(4096))

    def close(self):
        self.holder.communicate("\n")


class OldFile:
    """A file in the work folder whose relation `kept` holds 42, and which a job is about to replace."""

    def __init__(self, desk, original):
        self.desk, self.original = desk, original
        self.path = Path(shutil.copy(original, desk.work))

    def is_being_replaced(self):
        return self.desk.written() > self.original.stat().st_size + 200_000

    def assert_kept(self):
        if self.path.suffix in (".duckdb", ".sqlite"):
            self.desk.assert_tidy(*(file.name for file in self.desk.work.glob(f"{self.path.name}*")))
            sql = "select * from kept limit 2; select count(*) from sqlite_master"
            assert self.desk.run("query", self.path, "-tAc", sql).split() == ["42", "1"]
        else:
            assert self.path.read_bytes() == self.original.read_bytes()
        self.desk.assert_tidy(self.path.name)


class Desk:
    """A user's home, with an empty folder for work and one for temporary files."""

    def __init__(self, pintail, home):
        self.pintail, self.home, self.work, self.tmp = pintail, home, home / "work", home / "tmp"
        self.work.mkdir()
        self.tmp.mkdir()
        folders = {f"XDG_{kind.upper()}_HOME": str(home / kind) for kind in ("config", "data", "state")}
        self.environment = {**pintail.environment, **folders, "HOME": str(home), "TMPDIR": str(self.tmp)}
        self.enter = []
        self.started = []

    def command(self, *arguments):
        return [*self.enter, *self.pintail.command, *map(str, arguments)]

    def start(self, *arguments, stdout=subprocess.DEVNULL):
        streams = dict(stdin=subprocess.DEVNULL, stdout=stdout, stderr=subprocess.PIPE)
        self.started.append(subprocess.Popen(self.command(*arguments), env=self.environment, text=True, **streams))
        return self.started[-1]

    def run(self, *arguments):
        """The output of a command that must succeed."""
        process = self.start(*arguments, stdout=subprocess.PIPE)
        out, err = process.communicate(timeout=60)
        assert process.returncode == 0, err
        return out.strip()

    def written(self):
        """The bytes of the files in the work folder, hidden ones too."""
        total = 0
        for file in self.work.iterdir():
            with contextlib.suppress(FileNotFoundError):
                total += file.stat().st_size
        return total

    def assert_tidy(self, *kept):
        assert (sorted(os.listdir(self.work)), list(self.tmp.rglob("*"))) == (sorted(kept), [])

    def close(self):
        for process in self.started:
            process.kill()
            process.wait()
