"""The jdbc adapter on a real MariaDB from Debian's packages, with both of its JDBC drivers, and on pgjdbc."""

import getpass
import os
import re
import shutil
import socket
import subprocess

import pytest
from hazards import until

JARS = {
    "mariadb": "org.mariadb.jdbc:mariadb-java-client:3.5.11",
    "mysql": "com.mysql:mysql-connector-j:9.7.0",
    "postgresql": "org.postgresql:postgresql:42.7.15",
}
PASSWORD = "a b@c"
SETUP = f"""
create database pond character set utf8mb4;
create user teal@'127.0.0.1' identified by '{PASSWORD}';
grant all on pond.* to teal@'127.0.0.1';
"""


class MariaDb:
    def __init__(self, port):
        self.port = port

    def __call__(self, sql, check=True):
        """Runs SQL with MariaDB's own client, as root."""
        command = ["mariadb", "--no-defaults", "-h127.0.0.1", f"-P{self.port}", "-uroot", "-NB", "--default-character-set=utf8mb4"]
        done = subprocess.run(command, input=sql, capture_output=True, text=True, timeout=60)
        assert not check or done.returncode == 0, done.stderr
        return done.stdout


@pytest.fixture(scope="module")
def mariadb(run, tmp_path_factory):
    """A server of its own on loopback. The core packages hold the programs and no system service."""
    environment = {**os.environ, "PATH": os.environ["PATH"] + ":/usr/sbin", "DEBIAN_FRONTEND": "noninteractive"}
    if not all(shutil.which(name, path=environment["PATH"]) for name in ("mariadbd", "mariadb")):
        run(["apt-get", "update", "-qq"])
        packages = ["mariadb-server-core", "mariadb-client-core"]
        run(["apt-get", "install", "-qq", "-y", "--no-install-recommends", *packages], env=environment)
    folder = tmp_path_factory.mktemp("mariadb")
    common = ["--no-defaults", f"--datadir={folder / 'data'}", f"--user={getpass.getuser()}", "--innodb-log-file-size=8M"]
    install = ["--auth-root-authentication-method=normal", "--skip-test-db", "--force"]
    run(["mariadb-install-db", *common, *install], env=environment)
    with socket.create_server(("127.0.0.1", 0)) as free:
        server = MariaDb(free.getsockname()[1])
    listen = ["--bind-address=127.0.0.1", f"--port={server.port}", f"--socket={folder / 's'}", "--skip-name-resolve"]
    quick = ["--innodb-flush-log-at-trx-commit=0", "--debug-no-sync", f"--log-error={folder / 'log'}"]
    with subprocess.Popen(["mariadbd", *common, *listen, *quick], env=environment, stderr=subprocess.DEVNULL) as process:
        try:
            until(lambda: process.poll() is not None or server("select 1", check=False), "MariaDB to start")
            assert process.poll() is None, (folder / "log").read_text()
            server(SETUP)
            yield server
        finally:
            process.kill()


@pytest.fixture(scope="module")
def jars(root, maven):
    folder = root / "target" / "interop" / "jdbc"
    paths = {name: folder / "{1}-{2}.jar".format(*artifact.split(":")) for name, artifact in JARS.items()}
    for name, path in paths.items():
        if not path.exists():
            goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy"
            maven.run(root, "-N", goal, f"-Dartifact={JARS[name]}", f"-DoutputDirectory={folder}")
    return paths


@pytest.fixture(params=["mariadb"])
def target(request, mariadb, jars):
    url = f"jdbc:{request.param}://127.0.0.1:{mariadb.port}/pond"
    return [url, "--jar", jars[request.param], "--user", "teal", "--password", PASSWORD]


both_drivers = pytest.mark.parametrize("target", ["mariadb", "mysql"], indirect=True)


def test_conformance_suite(root, maven, mariadb, jars):
    variables = {"MARIADB_URL": f"jdbc:mariadb://127.0.0.1:{mariadb.port}/", "MARIADB_JAR": str(jars["mariadb"])}
    environment = {**os.environ, **variables, "TZ": "Europe/Berlin"}
    output = maven.run(root, "-Dquick", "-pl", "adapters/jdbc", "surefire:test", "-Dtest=MariaDbInterop", env=environment)
    # The one check that is skipped needs a measured query plan, which JDBC does not give.
    assert re.search(r"Tests run: [1-9]\d+, Failures: 0, Errors: 0, Skipped: 1$", output, re.MULTILINE)


VALUES = [
    ("tinyint(1)", "7", "7"),
    ("tinyint unsigned", "255", "255"),
    ("smallint unsigned", "65535", "65535"),
    ("mediumint unsigned", "16777215", "16777215"),
    ("int unsigned", "4294967295", "4294967295"),
    ("bigint", "-9223372036854775808", "-9223372036854775808"),
    ("bigint unsigned", "18446744073709551615", "18446744073709551615"),
    ("decimal(5,2) unsigned", "999.90", "999.90"),
    ("decimal(65,30)", "-" + "9" * 35 + "." + "9" * 30, "-" + "9" * 35 + "." + "9" * 30),
    ("float", "1.2345678", "1.2345678"),
    ("double", "2e23", "2e+23"),
    ("bit(6)", "b'0101'", "000101"),
    ("bit(1)", "b'1'", "1"),
    ("year", "2155", "2155"),
    ("date", "'1582-10-10'", "1582-10-10"),
    ("date", "'0000-00-00'", "0000-00-00"),
    ("date", "'2024-00-00'", "2024-00-00"),
    ("datetime", "'0000-00-00 00:00:00'", "0000-00-00 00:00:00"),
    ("datetime", "'2024-00-00 01:02:03'", "2024-00-00 01:02:03"),
    ("datetime(6)", "'2024-00-00 01:02:03.05'", "2024-00-00 01:02:03.050000"),
    ("time(6)", "'00:00:00.000005'", "00:00:00.000005"),
    ("time", "'00:00:00'", "00:00:00"),
    ("datetime(6)", "'2024-03-31 02:30:00.5'", "2024-03-31 02:30:00.5"),
    ("datetime(3)", "'2024-10-27 02:30:00.005'", "2024-10-27 02:30:00.005"),
    ("datetime(6)", "'9999-12-31 23:59:59.999999'", "9999-12-31 23:59:59.999999"),
    ("timestamp null", "'2024-03-31 02:30:00'", "2024-03-31 02:30:00"),
    ("time", "'838:59:59'", "838:59:59"),
    ("time(3)", "'-25:00:00.05'", "-25:00:00.05"),
    ("time(1)", "'-00:00:00.5'", "-00:00:00.5"),
    ("longtext", "'żółć 🦆'", "żółć 🦆"),
    ("longblob", "x'ff0041'", "\\xFF\\x00A"),
    ("enum('a','b')", "'b'", "b"),
    ("inet6", "'2001:db8::1'", "2001:db8::1"),
]


@both_drivers
def test_values_are_exact_in_a_zone_with_summer_time(pintail, mariadb, target):
    columns = ", ".join(f"c{i} {sql_type}" for i, (sql_type, _, _) in enumerate(VALUES))
    mariadb(f"""use pond; create or replace table kinds ({columns});
        insert into kinds values ({", ".join(literal for _, literal, _ in VALUES)}); insert into kinds () values ()""")
    done = pintail("query", *target, "-tAc", "select * from kinds", env={"TZ": "Europe/Berlin"})
    full, empty = (line.split("|") for line in done.stdout.splitlines())
    assert list(zip(VALUES, full)) == [(value, value[2]) for value in VALUES]
    assert empty == ["NULL"] * len(VALUES)
    assert done.stderr == ""


@pytest.mark.parametrize("target", ["mysql"], indirect=True)
def test_fractions_of_a_second_are_written(pintail, mariadb, target):
    query = "select timestamp '2024-01-02 03:04:05.005' ts, time '03:04:05.5' t"
    pintail("copy", ":memory:", *target, "--query", query, "--to-table", "moments", "--verify")
    assert mariadb("select * from pond.moments") == "2024-01-02 03:04:05.005000\t03:04:05.500000\n"


@pytest.mark.parametrize("target", ["mariadb"], indirect=True)
def test_copying_there_and_back(pintail, target, tmp_path):
    url, *flags = target
    first, second = tmp_path / "first.duckdb", tmp_path / "second.duckdb"
    rows = "('a', 1.25, timestamp '2024-01-02 03:04:05.5', true), ('A', null, null, false)"
    pintail("query", first, "-c", f"create table keyed(k text primary key, d decimal(5,2), t timestamp, b boolean); insert into keyed values {rows}")
    assert "cannot make the copy in one transaction" in pintail("copy", first, url, *flags, "--all", "--verify").stderr
    lossy = [first, url, *flags, "--query", "select 'z' k, 2.555 d", "--to-table", "keyed", "--mode", "append"]
    assert "2.555" in pintail("copy", *lossy, code=1).stderr
    assert "1 value was rounded" in pintail("copy", *lossy, "--allow-lossy", "--verify").stderr
    pintail("copy", url, second, *flags, "--table", "keyed", "--verify")
    assert pintail("query", second, "-tAc", "select k, d from keyed order by 1").stdout == "A|NULL\na|1.25\nz|2.56\n"


def peak_megabytes(pintail, *arguments):
    command = [*pintail.command, "query", *map(str, arguments), "--format", "none"]
    process = subprocess.Popen(command, env=pintail.environment, stdin=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_maxrss / 1024


def assert_flat(pintail, target, sql):
    """The larger result is half a gigabyte."""
    small, large = (peak_megabytes(pintail, *target, "-c", sql.format(rows)) for rows in (50_000, 500_000))
    print(f"peak memory: {small:.0f} MB for 50,000 rows, {large:.0f} MB for 500,000")
    assert large < small + 100


@both_drivers
def test_memory_is_flat_and_a_limit_stops_the_server(pintail, target):
    assert_flat(pintail, target, "select seq, repeat('x', 1000), date '2024-01-01' from seq_1_to_{}")
    endless = "select seq from seq_1_to_100000000000"
    assert pintail("query", *target, "-tA", "--limit", 2, "-c", endless, "-c", "select 3").stdout == "1\n2\n3\n"


def test_a_timeout_ends_the_query_on_the_server(pintail, mariadb, target):
    pintail("query", *target, "--timeout", 3, "-c", "select benchmark(100000000000, md5('x'))", code=4)
    until(lambda: "benchmark" not in mariadb("show processlist"), "the server to stop the query")


def test_a_driver_in_the_plug_in_folder_shows_the_catalog(pintail, mariadb, jars, target):
    mariadb("create or replace table pond.nests (id int primary key comment 'Ring') comment 'Seen in spring'")
    env = {"PINTAIL_PLUGIN_PATH": jars["mariadb"].parent}
    assert "Seen in spring" in pintail("catalog", target[0], *target[3:], "--path", "pond", "--details", env=env).stdout


def test_bad_input_is_named_without_the_password(pintail, target):
    def failure(url, code=3):
        stderr = pintail("query", url, *target[1:3], "-c", "select 1", code=code).stderr
        assert "hunter2" not in stderr and stderr.startswith("pintail: error: ")
        return stderr

    assert "Access denied" in failure(f"{target[0]}?user=teal&password=hunter2")
    assert "ssl" in failure(f"{target[0]}?user=teal&password=hunter2&sslMode=verify-full")
    assert "no JDBC driver" in failure("jdbc:maria://127.0.0.1:0/pond?password=hunter2", code=2)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        assert "refused" in failure(f"jdbc:mariadb://127.0.0.1:{closed.getsockname()[1]}/pond?password=hunter2")


def test_postgresql_streams_and_leaves_the_users_transaction_alone(pintail, postgres_uri, jars):
    target = ["jdbc:" + postgres_uri.replace("postgres@", ""), "--jar", jars["postgresql"], "--user", "postgres"]
    assert_flat(pintail, target, "select generate_series(1, {}), repeat('x', 1000)")
    values = ["-infinity", "0044-03-15 (BC)", "24:00:00", "01:02:03+04", "NaN", "1" + "0" * 40, "0.000", "{{1},{2}}"]
    script = """select '-infinity'::timestamptz, date '0044-03-15 BC', time '24:00', timetz '01:02:03+04',
            'NaN'::numeric(5, 2), 1e40::numeric, 0::numeric(8, 3), array[[1], [2]];
        create temporary table eggs (n int); begin; insert into eggs values (1); select 1; rollback;
        select count(*) from eggs where n > :least"""
    assert pintail("query", *target, "--param", "least=0", "-tAc", script).stdout == "|".join(values) + "\n1\n0\n"
    assert "read-only" in pintail("query", *target, "-r", "-c", "create table eggs (n int)", code=1).stderr
