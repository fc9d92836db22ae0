"""Commands that would replace old data if they ever ended, and how to tell that each is in its middle."""

import importlib.util
import uuid
from pathlib import Path

from hazards import OldFile, Proxy, until

REPLACE = ["--to-table", "kept", "--mode", "replace"]
ENDLESS_INSERTS = {
    "duckdb": "insert into kept select hash(range) >> 33 from range(100000000000)",
    "sqlite": "insert into kept with recursive n(g) as (select 1 union all select g + 1 from n) select g from n",
}


class Job:
    """Through a driver, a `query` changes a table, an `export` or a copy (`to_KIND`) writes a file, and a `load` copies in.

    The drivers `jdbc` and `adbc` are PostgreSQL's JDBC driver and Apache's C one. A server is reached through `proxy`.
    """

    def __init__(self, driver, kind, server, desk, old_files, root):
        self.driver, self.kind, self.server, self.desk, self.root = driver, kind, server, desk, root
        self.proxy = server and Proxy(server.port)
        ending = {"query": None if server else driver, "export": "csv", "load": None}.get(kind, kind.removeprefix("to_"))
        self.file = ending and OldFile(desk, old_files / f"kept.{ending}")
        if (driver, kind) == ("flightsql", "query"):
            self.sequence = f"steps_{uuid.uuid4().hex}"
            server.ask(f"create sequence {self.sequence}")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self.proxy:
            self.proxy.close()

    def _target(self, watched):
        if not self.server:
            return [self.file.path]
        uri = self.server.uri(self.proxy.port)
        if watched and self.driver in ("jdbc", "adbc"):
            uri += "&options=-cclient_connection_check_interval%3D100"
        if self.driver == "jdbc":
            jar = next((self.root / ".build" / "pintail" / "lib").glob("postgresql-*.jar"))
            return [f"jdbc:{uri.replace('postgres@', '')}&user=postgres", "--jar", jar]
        if self.driver == "adbc":
            library = Path(importlib.util.find_spec("adbc_driver_postgresql").origin).with_name("libadbc_driver_postgresql.so")
            return [uri, "--to-driver" if self.kind == "load" else "--driver", library]
        return [uri]

    def _statement(self):
        if not self.server:
            return ENDLESS_INSERTS[self.driver]
        if self.driver == "flightsql":
            return f"insert into kept select max(nextval('{self.sequence}')) from range(100000000000)"
        return "insert into kept select 1 union all select 2 from pg_sleep(600)"

    def arguments(self, watched=False):
        """With `watched`, a server is set to notice a client that is gone, where Pintail does not see to that itself."""
        target = self._target(watched)
        rows = "from range(100000000000)" if self.driver == "flightsql" else "select * from stalling"
        if self.kind == "query":
            return ["query", *target, "-c", self._statement()]
        if self.kind == "export":
            return ["query", *target, "-c", rows, "-o", self.file.path]
        if self.kind == "load":
            return ["copy", ":memory:", *target, "--query", "select range as g from range(100000000000)", *REPLACE]
        return ["copy", *target, self.file.path, "--query", rows, *REPLACE]

    def _is_midway(self):
        if self.kind == "load":
            return self.proxy.passed > 1_000_000
        if self.file and not self.file.is_being_replaced():
            return False
        if self.driver == "flightsql":
            return self.file or self.server.ask(f"select last_value > 1 from duckdb_sequences() where sequence_name = '{self.sequence}'") == "true"
        return not self.server or self.server.is_asleep()

    def await_middle(self, process):
        until(lambda: process.poll() is not None or self._is_midway(), "the middle of the job")
        assert process.poll() is None, process.stderr and process.stderr.read()

    def start(self, watched=False):
        process = self.desk.start(*self.arguments(watched))
        self.await_middle(process)
        return process

    def assert_no_trace(self):
        if self.server:
            self.server.assert_untouched()
        if self.file:
            self.file.assert_kept()
        else:
            self.desk.assert_tidy()
