"""Fixtures for every interop test. Each is made once, when a test first asks for it."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import adbc_driver_manager
import pytest

pytest.register_assert_rewrite("hazards")
import hazards  # noqa: E402

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "target" / "interop"
JAVA = ["java", "--add-opens=java.base/java.nio=ALL-UNNAMED", "-Darrow.allocation.manager.type=Unsafe"]


def pytest_configure():
    """Under nohup or in a shell's background these are ignored, and so they would be by every child that a test stops."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"maven", "test_driver"} & set(item.fixturenames):
            item.add_marker("builds")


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
        self.run(ROOT, "-Dquick", "-DskipTests", "-pl", "adapters/flightsql", "-am", "install")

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


@contextlib.contextmanager
def server(java, environment, name):
    """A server prints its URI when it is ready, and stops when its stdin closes."""
    command = [*java, name]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=environment) as process:
        uri = process.stdout.readline().strip()
        assert uri, f"{name} did not start"
        yield uri


@pytest.fixture(scope="session")
def postgres_uri(java, environment):
    """A real PostgreSQL on loopback, shared by all tests: postgresql://postgres@127.0.0.1:PORT/postgres."""
    with server(java, environment, "dev.pintail.interop.PostgresServer") as uri:
        yield uri


@pytest.fixture(scope="session")
def flight_sql_uri(java, environment):
    """A Flight SQL server over an in-memory DuckDB, shared by all tests: grpc://127.0.0.1:PORT."""
    with server(java, environment, "dev.pintail.flightsql.server.FlightSqlServer") as uri:
        yield uri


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
    with contextlib.closing(hazards.Server()) as server:
        yield server


@pytest.fixture
def victim(mortal_server):
    """A PostgreSQL for faults. Whatever a failed test left running in it is ended."""
    yield mortal_server
    if mortal_server.process.poll() is not None:
        mortal_server.start()
    for pid in mortal_server.clients():
        mortal_server.ask(f"select pg_terminate_backend({pid})")


@pytest.fixture
def proxy(victim):
    with contextlib.closing(hazards.Proxy(victim.port)) as proxy:
        yield proxy


@pytest.fixture
def desk(pintail, tmp_path):
    with contextlib.closing(hazards.Desk(pintail, tmp_path)) as desk:
        yield desk


@pytest.fixture
def disk(desk):
    """A small disk that the desk's commands can see."""
    with contextlib.closing(hazards.SmallDisk(desk.home / "disk")) as disk:
        desk.enter = disk.enter
        yield disk
