"""The Java API on real drivers: the JUnit tests of interop/src/test."""

import platform
import re
import zipfile

import pytest
from adbc_driver_manager import dbapi


@pytest.fixture(scope="module")
def duckdb_manifest(root, maven, tmp_path_factory):
    """A directory in which DuckDB's library is installed as the driver 'duckdb'."""
    directory = tmp_path_factory.mktemp("drivers")
    version = re.search(r"<duckdb.version>(.*)<", (root / "pom.xml").read_text())[1]
    jar = maven.repository / "org/duckdb/duckdb_jdbc" / version / f"duckdb_jdbc-{version}.jar"
    arch = "arm64" if platform.machine() == "aarch64" else "amd64"
    library = zipfile.ZipFile(jar).extract(f"libduckdb_java.so_linux_{arch}", directory)
    (directory / "duckdb.toml").write_text(f"[Driver]\nentrypoint = 'duckdb_adbc_init'\nshared.linux_{arch} = '{library}'")
    return directory


def test_java_api(root, maven, environment, test_driver, postgres_uri, flight_sql_uri, capsys):
    variables = {"TEST_DRIVER": str(test_driver), "POSTGRES_URI": postgres_uri, "FLIGHT_SQL_URI": flight_sql_uri}
    output = maven.run(root / "interop", "test", env={**environment, **variables})
    assert re.search(r"Tests run: [1-9]\d*, Failures: 0, Errors: 0, Skipped: 0$", output, re.MULTILINE)
    with capsys.disabled():
        print("", *re.findall(r"Tests run: .*|.* rounds: .*", output), sep="\n")


def test_a_separate_project_needs_only_the_module(root, run, maven, environment, postgres_uri, duckdb_manifest, tmp_path):
    java = maven.java(root / "examples" / "postgres-to-duckdb")
    assert re.findall(r"pintail-\w+(?=-[\d.]+\.jar)", java[-1]) == ["pintail-adbc"]

    query = "select n, 'e' || n as name from generate_series(1, 1000000) n"
    output = run(
        [*java, "example.PostgresToDuckDb", postgres_uri, query, tmp_path / "my data.duckdb"],
        env={**environment, "ADBC_DRIVER_PATH": str(duckdb_manifest)},
    )
    assert output == "copied 1000000 rows\n"

    with dbapi.connect(str(duckdb_manifest / "duckdb.toml"), db_kwargs={"path": str(tmp_path / "my data.duckdb")}) as copy:
        with copy.cursor() as cursor:
            cursor.execute("select sum(n)::bigint, count(*) filter (name = 'e' || n) from copied")
            assert cursor.fetchone() == (500000500000, 1000000)
