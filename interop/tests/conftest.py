"""Fixtures for every interop test. Each is made once, when a test first asks for it."""

import contextlib
import os
import random
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import adbc_driver_manager
import postgres_server
import pytest

pytest.register_assert_rewrite("hazards", "ide_jobs", "jobs", "servers")
import hazards  # noqa: E402
import servers  # noqa: E402

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "target" / "interop"
JAVA = ["java", "--add-opens=java.base/java.nio=ALL-UNNAMED", "-Darrow.allocation.manager.type=Unsafe", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]


def pytest_configure():
    """Under nohup or in a shell's background these are ignored, and so they would be by every child that a test stops."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


def check_output(command, **arguments):
    """Runs a command and returns its stdout. A failure shows all that it printed."""
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, timeout=900, **arguments)
    if done.returncode != 0:
        pytest.fail(f"{command[0]} exited with {done.returncode}\n{done.stdout[-20000:]}\n{done.stderr[-5000:]}", False)
    return done.stdout


class Maven:
    """Maven with a local repository of its own, in which the modules that interop/ uses are installed.

    Everything else in it is a link into the user's repository, so downloads are shared and dev.pintail never is.
    """

    def __init__(self):
        self.repository = BUILD / "repository"
        self.repository.mkdir(parents=True, exist_ok=True)
        for group in (Path.home() / ".m2" / "repository").glob("*"):
            link = self.repository / group.name
            if group.is_dir() and group.name != "dev" and not os.path.lexists(link):
                link.symlink_to(group)
        shutil.rmtree(self.repository / "dev" / "pintail", ignore_errors=True)
        self.run(ROOT, "-Dquick", "-DskipTests", "-pl", "adapters/flightsql,adapters/jdbc,testkit", "-am", "install")

    def run(self, project, *arguments, **options):
        return check_output(["mvn", "-B", f"-Dmaven.repo.local={self.repository}", *arguments], cwd=project, **options)

    def java(self, project):
        """Compiles a project, and returns the command that runs one of its classes."""
        listing = project / "target" / "classpath"
        goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"
        self.run(project, "compile", goal, "-DincludeScope=runtime", f"-Dmdep.outputFile={listing}")
        return [*JAVA, "-cp", f"{project / 'target' / 'classes'}{os.pathsep}{listing.read_text()}"]


@pytest.fixture(scope="session")
def root():
    """The checkout."""
    return ROOT


@pytest.fixture(scope="session")
def run():
    """check_output, for tests."""
    return check_output


@pytest.fixture(scope="session")
def maven():
    return Maven()


@pytest.fixture(scope="session")
def java(maven):
    """The command that runs a class of interop/src/main."""
    return maven.java(ROOT / "interop")


@pytest.fixture(scope="session")
def environment():
    """The environment of a user who has activated the virtual environment that holds Apache's drivers."""
    return {**os.environ, "VIRTUAL_ENV": sys.prefix, "XDG_CACHE_HOME": str(ROOT / "target" / "test-cache")}


@pytest.fixture(scope="session")
def test_driver():
    """The library built from interop/driver, against Apache's own adbc.h."""
    library = BUILD / "libadbc_test_driver.so"
    library.parent.mkdir(parents=True, exist_ok=True)
    headers = Path(adbc_driver_manager.__file__).parent
    source = ROOT / "interop" / "driver" / "test_driver.c"
    check_output(["cc", "-shared", "-fPIC", "-Wall", "-Werror", "-I", headers, "-o", library, source, "-ldl"])
    return library


@pytest.fixture(scope="session")
def postgres_uri():
    """A real PostgreSQL on loopback, shared by all tests: postgresql://postgres@127.0.0.1:PORT/postgres."""
    with postgres_server.server() as uri:
        yield uri.partition("?")[0]


@pytest.fixture(scope="session")
def flight_sql_server(java, environment):
    with contextlib.closing(servers.FlightSql(java, environment)) as server:
        yield server


@pytest.fixture
def flight_sql(flight_sql_server):
    """A Flight SQL server that is shared by all tests, and may be killed."""
    flight_sql_server.recover()
    return flight_sql_server


@pytest.fixture
def flight_sql_uri(flight_sql):
    """grpc://127.0.0.1:PORT."""
    return flight_sql.uri()


@pytest.fixture(scope="session")
def shared_data():
    """The public data beside the checkout, to be read in place."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip(f"{folder} is missing")
    return folder


@pytest.fixture(scope="session")
def pintail(environment, tmp_path_factory):
    """Runs ./pintail as a user with no config, and requires its exit code. The result has stdout and stderr.

    `env` adds variables. `pintail.command` and `pintail.environment` serve tests that start the process themselves.
    """

    def run(*arguments, code=0, env=None, input=""):
        command = [*run.command, *map(str, arguments)]
        variables = {**run.environment, **{name: str(value) for name, value in (env or {}).items()}}
        done = subprocess.run(command, input=input, capture_output=True, text=True, timeout=600, env=variables)
        assert done.returncode == code, f"{done.stdout[-2000:]}\n{done.stderr[-5000:]}"
        return done

    check_output([ROOT / "pintail", "--version"])
    home = tmp_path_factory.mktemp("home")
    run.command = [str(ROOT / "pintail")]
    run.environment = {**environment, "HOME": str(home), "XDG_CONFIG_HOME": str(home / ".config"), "TZ": "UTC"}
    return run


@pytest.fixture(scope="session")
def mortal_server():
    with contextlib.closing(servers.Postgres()) as server:
        yield server


@pytest.fixture
def victim(mortal_server):
    """A PostgreSQL for faults."""
    mortal_server.recover()
    return mortal_server


@pytest.fixture
def proxy(victim):
    with contextlib.closing(hazards.Proxy(victim.port)) as proxy:
        yield proxy


@pytest.fixture
def desk(pintail, tmp_path):
    with contextlib.closing(hazards.Desk(pintail, tmp_path)) as desk:
        yield desk


@pytest.fixture(scope="session")
def old_files(pintail, tmp_path_factory):
    """A file of each kind, whose relation `kept` holds 42, and source.duckdb, whose views are too large to write."""
    folder = tmp_path_factory.mktemp("old")
    for kind in ("duckdb", "sqlite"):
        pintail("query", folder / f"kept.{kind}", "-c", "create table kept as select 42 as g")
    # JSON repeats a column's name in each row, so `echoes` is small in memory and far too large for a file.
    sql = f"""create table kept as select 42 as g; create view endless as from range(100000000000);
        create view echoes as select range as n{random.Random(0).randbytes(20_000).hex()} from range(2000000)"""
    pintail("query", folder / "source.duckdb", "-c", sql)
    for kind in ("parquet", "xlsx"):
        pintail("query", "-c", "select 42 as g", "-o", folder / f"kept.{kind}")
    (folder / "kept.csv").write_text("g\n42\n")
    return folder


@pytest.fixture
def disk(desk):
    """A small disk that the desk's commands can see."""
    with contextlib.closing(hazards.SmallDisk(desk.home / "disk")) as disk:
        desk.enter = disk.enter
        yield disk
