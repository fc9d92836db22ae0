"""The SQLite adapter through ./pintail, beside Python's sqlite3 and PyArrow."""

import contextlib
import csv
import hashlib
import io
import json
import resource
import sqlite3
import subprocess

import pyarrow.ipc
import pyarrow.parquet
import pytest

COUNTING = "with recursive c(n) as (select 1 union all select n + 1 from c) "

EXTENSION = """
#include <stdio.h>
int sqlite3_extension_init(void *db, char **error, const void *api) { return fputs("default entry\\n", stderr) < 0; }
int other_entry(void *db, char **error, const void *api) { return fputs("other entry\\n", stderr) < 0; }
"""


@pytest.fixture
def chinook(shared_data):
    """The file in place, which must be left as it was."""
    path = shared_data / "chinook.sqlite"

    def state():
        return hashlib.sha256(path.read_bytes()).digest(), sorted(shared_data.iterdir())

    before = state()
    yield path
    assert state() == before


def test_chinook_gives_its_known_answers(pintail, chinook):
    sql = "select count(*) from Track; select count(*), printf('%.2f', sum(Total)) from Invoice"
    assert pintail("query", "-r", chinook, "-tAc", sql).stdout.split() == ["3503", "412|2328.60"]
    tables = list(csv.DictReader(io.StringIO(pintail("catalog", "-r", chinook, "--path", "main", "--csv").stdout)))
    assert [table["type"] for table in tables] == ["TABLE"] * 11


def test_every_value_of_chinook_is_what_python_reads(pintail, chinook):
    with contextlib.closing(sqlite3.connect(f"{chinook.as_uri()}?mode=ro", uri=True)) as peer:
        queries = [f"select * from {name}" for name, in peer.execute("select name from sqlite_master where type = 'table'")]
        expected = [list(row) for sql in queries for row in peer.execute(sql)]
    printed = pintail("query", "-r", chinook, "--format", "jsonl", "-c", ";".join(queries)).stdout
    assert [list(json.loads(line).values()) for line in printed.split("\n") if line] == expected


def test_pyarrow_reads_plain_and_mixed_columns(pintail, tmp_path):
    sql = "select column1 as id, column2 as price, column3 as v from (values (1, 10, 9007199254740993), (2, 2.5, 'n/a')," \
          " (3, null, x'ff00'), (4, 1, null), (5, 1, cast(x'41ff' as text)))"
    pintail("query", "sqlite:", "-c", sql, "-o", tmp_path / "t.arrow")
    arrow = pyarrow.ipc.open_file(tmp_path / "t.arrow").read_all()
    arrow.validate(full=True)
    assert arrow["v"].to_pylist() == [9007199254740993, "n/a", b"\xff\x00", None, b"A\xff"]
    assert "mixed types" in pintail("query", "sqlite:", "-c", sql, "-o", tmp_path / "t.parquet").stderr
    parquet = pyarrow.parquet.read_table(tmp_path / "t.parquet")
    assert list(map(str, parquet.schema.types)) == ["int64", "double", "string"]
    assert parquet["v"].to_pylist() == ["9007199254740993", "n/a", "\\xFF\\x00", None, "A\\xFF"]


def test_an_endless_query_streams_into_a_pipe(pintail):
    command = [*pintail.command, "query", "sqlite:", "--csv", "-c", COUNTING + "select n from c"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=pintail.environment) as process:
        assert [process.stdout.readline() for _ in range(3)] == ["n\n", "1\n", "2\n"]
        process.stdout.close()
        assert process.wait(60) == 0


def test_a_full_temporary_folder_is_named_and_leaves_nothing(pintail, tmp_path):
    def small_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (8 << 20, 8 << 20))

    sql = COUNTING + "select zeroblob(1000) from c"
    command = [*pintail.command, "query", "sqlite:", "-c", sql, "-o", tmp_path / "t.parquet"]
    variables = {**pintail.environment, "SQLITE_TMPDIR": str(tmp_path)}
    done = subprocess.run(command, capture_output=True, text=True, env=variables, preexec_fn=small_files, timeout=120)
    assert done.returncode == 1
    assert f"cannot keep the result's rows in {tmp_path}" in done.stderr
    assert not list(tmp_path.iterdir())


def test_another_programs_lock_is_reported(pintail, tmp_path):
    with contextlib.closing(sqlite3.connect(tmp_path / "busy.db", isolation_level=None)) as peer:
        peer.executescript("create table t (n); begin exclusive")
        done = pintail("query", "-a", "sqlite", tmp_path / "busy.db", "--lock-timeout", "0.1", "-c", "select 1", code=3)
    assert "database is locked" in done.stderr


def test_extensions_load_from_a_flag_and_from_the_default_script(pintail, run, tmp_path):
    library = tmp_path / "my extension.so"
    run(["cc", "-shared", "-fPIC", "-x", "c", "-o", library, "-"], input=EXTENSION)
    (tmp_path / ".sqliterc").write_text(".mode box\n.load '~/my extension' other_entry\n")
    done = pintail("query", "sqlite:", "-e", library, "-tAc", "select 1", env={"HOME": tmp_path})
    assert (done.stdout, done.stderr) == ("1\n", "default entry\nother entry\n")
