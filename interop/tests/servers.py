"""Servers on loopback that a test may kill, and ask what is left running in them."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile

import postgres_server
from adbc_driver_postgresql import dbapi
from hazards import STALLING, until


class Postgres:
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
        self.ask(f"create view stalling as {STALLING}")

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

    def clients(self):
        return self.ask("select pid from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()")

    def recover(self):
        """From whatever a test left."""
        if self.process.poll() is not None:
            self.start()
        for pid in self.clients():
            self.ask(f"select pg_terminate_backend({pid})")

    def assert_untouched(self):
        """No session is left, and so no statement, and the data is as it was."""
        until(lambda: not self.clients(), "the server to be rid of its clients")
        assert self.ask("select tablename::text from pg_tables where schemaname = 'public'") == ["kept"]
        assert self.ask("select g from kept limit 2") == [42]


class FlightSql:
    """A Flight SQL server over an in-memory DuckDB. Its table `kept` holds 42."""

    def __init__(self, java, environment):
        self.command, self.environment = [*java, "dev.pintail.flightsql.server.FlightSqlServer"], environment
        self.start()

    def uri(self, port=None):
        return f"grpc://127.0.0.1:{port or self.port}"

    def start(self):
        """On a new port, and with new data."""
        pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.process = subprocess.Popen(self.command, env=self.environment, text=True, **pipes)
        self.port = int(self._answer().rsplit(":", 1)[1])
        self.ask("create table kept as select 42 as g")

    def _answer(self):
        line = self.process.stdout.readline()
        assert line, "the Flight SQL server has ended"
        return line.strip()

    def kill(self):
        self.process.kill()
        self.process.communicate()

    close = kill

    def ask(self, sql):
        """The first value, as text."""
        print(sql, file=self.process.stdin, flush=True)
        return self._answer()

    def is_busy(self):
        return self.ask("") != "0"

    def recover(self):
        """From whatever a test left."""
        if self.process.poll() is None and self.is_busy():
            self.kill()
        if self.process.poll() is not None:
            self.start()

    def assert_untouched(self):
        until(lambda: not self.is_busy(), "the server to stop its statements")
        assert self.ask("select string_agg(g) from (from kept limit 2)") == "42"
