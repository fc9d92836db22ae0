"""Things that a test can break: a server, the way to it, and a disk. All are its own, and on loopback."""

import contextlib
import os
import shutil
import signal
import socket
import struct
import subprocess
import tempfile
import threading
import time
from pathlib import Path

import postgres_server
import pytest
from adbc_driver_postgresql import dbapi

# Sends 20 MB and then sleeps, so that a fault comes at a known place in the middle of a result.
STALLING = """select g, repeat('x', 200) || pg_sleep(case when g = 100000 then 600 else 0 end) as s
    from generate_series(1, 100001) g"""
# Rows that no format can compress away.
ENDLESS = "select g, md5(g::text) as s from (select generate_series(1, 10000000000) as g) t"


def until(condition, what, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, f"waited {seconds} s for {what}"
        time.sleep(0.02)


class Server:
    """A PostgreSQL that may be killed and started again. Its table `kept` holds 42."""

    def __init__(self):
        self.folder = tempfile.TemporaryDirectory(prefix="pintail-server-")
        self.user = "nobody" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(self.folder.name, self.user)
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        assert self._run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync").wait() == 0
        self.start()
        self.ask("create table kept as select 42 as g")

    def _run(self, program, *arguments):
        command = [postgres_server.programs() / program, "-D", f"{self.folder.name}/data", *arguments]
        return subprocess.Popen(command, user=self.user, cwd=self.folder.name, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def uri(self, port=None):
        return f"postgresql://postgres@127.0.0.1:{port or self.port}/postgres?sslmode=disable"

    def start(self):
        self.process = self._listen()
        until(self._connect, "PostgreSQL to start")

    def _listen(self):
        settings = ["autovacuum=off", "wal_level=minimal", "max_wal_senders=0", "max_parallel_workers_per_gather=0"]
        return self._run("postgres", "-p", str(self.port), "-h", "127.0.0.1", "-k", "", "-F", *(f"--{s}" for s in settings))

    def _connect(self):
        if self.process.poll() is not None:  # It refuses to start while a killed process still has the shared memory.
            self.process = self._listen()
        with contextlib.suppress(dbapi.Error):
            self.connection = dbapi.connect(self.uri() + "&application_name=observer", autocommit=True)
            return True

    def kill(self):
        """Ends all its processes at once, with no word to any client."""
        sessions = self.ask("select pid from pg_stat_activity where pid <> pg_backend_pid()")
        self.connection.close()
        for pid in [self.process.pid, *sessions]:
            with contextlib.suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        self.process.wait()

    def close(self):
        self.connection.close()
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait()
        self.folder.cleanup()

    def ask(self, sql):
        """The first column."""
        with self.connection.cursor() as cursor:
            cursor.execute(sql)
            return [row[0] for row in cursor.fetchall()] if cursor.description else []

    def is_asleep(self):
        return self.ask("select 1 from pg_stat_activity where wait_event = 'PgSleep'")

    def is_loading(self):
        return self.ask("select 1 from pg_stat_progress_copy where command = 'COPY FROM' and tuples_processed > 0")

    def clients(self):
        return self.ask("select pid from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()")

    def assert_untouched(self):
        """No session is left, and so no statement, and the data is as it was."""
        until(lambda: not self.clients(), "the server to be rid of its clients", 30)
        assert self.ask("select tablename::text from pg_tables where schemaname = 'public'") == ["kept"]
        assert self.ask("select g from kept limit 2") == [42]


class Proxy:
    """Passes connections on to a port."""

    def __init__(self, target_port):
        self.target = ("127.0.0.1", target_port)
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        self.sockets = []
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

    def is_writing(self):
        return any(draft.is_file() and draft.stat().st_size for draft in self.work.glob(".*"))

    def assert_tidy(self, *kept):
        assert (sorted(os.listdir(self.work)), list(self.tmp.rglob("*"))) == (sorted(kept), [])

    def close(self):
        for process in self.started:
            process.kill()
            process.wait()
