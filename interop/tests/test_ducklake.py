"""ducklake: targets on a real DuckLake: the packaged extension, in the DuckDB release that it was built for."""

import csv
import platform
import sys
import zipfile

import pyarrow.parquet
import pytest

VERSION = "1.5.5"


@pytest.fixture(scope="module")
def flags(maven, root, run):
    """What makes the adapter use that DuckDB and that extension, so that nothing is downloaded while it runs."""
    folder = root / "target" / "interop" / f"ducklake-{VERSION}"
    extension = folder / "duckdb_extension_ducklake" / "extensions" / f"v{VERSION}" / "ducklake.duckdb_extension"
    if not extension.exists():
        run([sys.executable, "-m", "pip", "install", "--no-deps", "--target", folder, f"duckdb-extension-ducklake=={VERSION}"])
    library = folder / ("libduckdb_java.so_linux_" + {"x86_64": "amd64", "aarch64": "arm64"}[platform.machine()])
    if not library.exists():
        goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy"
        maven.run(folder, goal, f"-Dartifact=org.duckdb:duckdb_jdbc:{VERSION}.0", f"-DoutputDirectory={folder}")
        with zipfile.ZipFile(folder / f"duckdb_jdbc-{VERSION}.0.jar") as jar:
            jar.extract(library.name, folder)
    return ["--duckdb-library", library, "-e", extension]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("lake")


@pytest.fixture(scope="module")
def lake(pintail, flags, folder):
    """A lake whose table had 1,000 rows at version 2, and has 900 now."""
    target = f"ducklake:{folder / 'marsh.ducklake'}"
    sql = """create table counts (id bigint not null, mass decimal(9, 3));
             insert into counts select range, range / 8 from range(1000);
             delete from counts where id < 100;
             comment on table counts is 'Winter counts'"""
    pintail("query", target, *flags, "--ducklake-data-path", folder / "data", "-c", sql)
    return [target, *flags]


def test_rows_are_stored_as_parquet(lake, folder):
    files = [file for file in (folder / "data").rglob("*.parquet") if "delete" not in file.name]
    assert sum(pyarrow.parquet.read_table(file).num_rows for file in files) == 1000


def test_a_new_process_sees_the_present_and_the_past(pintail, lake):
    sql = "select count(*), max(mass), (select count(*) from counts at (version => 2)) from counts"
    assert pintail("query", *lake, "-t", "--csv", "-c", sql).stdout == "900,124.875,1000\n"


def test_the_catalog_shows_the_lake_and_not_its_bookkeeping(pintail, lake):
    rows = csv.DictReader(pintail("catalog", *lake, "--search", "a", "--details", "--csv").stdout.splitlines())
    assert {row["path"] for row in rows} == {"marsh", "marsh.main", "marsh.main.counts.mass", "memory.main"}
    assert "Winter counts" in pintail("catalog", *lake, "--path", "marsh.main", "--details").stdout


def test_read_only_and_a_failed_transaction_change_nothing(pintail, lake):
    assert "read-only" in pintail("query", *lake, "-r", "-c", "delete from counts", code=1).stderr
    pintail("query", *lake, "-1", "-c", "delete from counts; select nope", code=1)
    assert pintail("query", *lake, "-r", "-tAc", "select count(*) from counts").stdout == "900\n"


def test_a_data_file_beside_it_stays_out_of_the_lake(pintail, lake, tmp_path):
    (tmp_path / "wanted.csv").write_text("id\n7\n500\n")
    sql = "select id, (select count(*) from duckdb_views() where database_name = 'marsh') from counts join wanted using (id)"
    assert pintail("query", lake[0], tmp_path / "wanted.csv", *lake[1:], "-t", "--csv", "-c", sql).stdout == "500,0\n"


def test_looking_creates_no_lake(pintail, flags, tmp_path):
    assert "no such file" in pintail("catalog", f"ducklake:{tmp_path / 'typo.ducklake'}", *flags, code=3).stderr
    assert not list(tmp_path.iterdir())
