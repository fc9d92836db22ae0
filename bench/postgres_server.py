"""A throwaway PostgreSQL on loopback, from the system's packages."""

import contextlib
import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path


def programs() -> Path:
    """The folder of initdb, pg_ctl and psql. Debian's packages are installed if there is none."""
    for _ in range(2):
        for initdb in [*sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True), shutil.which("initdb")]:
            if initdb:
                return Path(initdb).resolve().parent
        subprocess.check_call(["apt-get", "install", "--yes", "--quiet", "postgresql"], stdout=subprocess.DEVNULL)
    raise SystemExit("PostgreSQL's initdb was not found")


def psql(uri: str, sql: str) -> list[str]:
    return [str(programs() / "psql"), "--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1", "--command", sql, uri]


@contextlib.contextmanager
def server():
    """Yields the URI. The server does not wait for the disk, which would hide what the clients cost."""
    with tempfile.TemporaryDirectory() as folder, socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
        probe.close()
        user = "nobody" if os.geteuid() == 0 else None
        if user:
            shutil.chown(folder, user)

        def call(program: str, *arguments: str) -> None:
            command = [programs() / program, "-D", f"{folder}/data", *arguments]
            subprocess.check_call(command, user=user, cwd=folder, stdout=subprocess.DEVNULL)

        settings = f"-p {port} -h 127.0.0.1 -k '' -F -c autovacuum=off -c max_wal_size=8GB -c wal_level=minimal -c max_wal_senders=0"
        call("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync")
        call("pg_ctl", "start", "--log", f"{folder}/log", "-o", settings)
        try:
            yield f"postgresql://postgres@127.0.0.1:{port}/postgres?sslmode=disable"
        finally:
            call("pg_ctl", "stop", "--mode=immediate")
