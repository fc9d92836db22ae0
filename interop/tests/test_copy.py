"""pintail copy on public data, through other people's drivers, and when it is cut off."""

import contextlib
import importlib.util
import itertools
import os
import pty
import resource
import signal
import subprocess
from pathlib import Path

import pyarrow.parquet
import pytest

NAMES = itertools.count()
ENDLESS = "select i, repeat('x', 200) || i as s from range(10000000000) t(i)"


@pytest.fixture
def database(pintail, postgres_uri, tmp_path):
    """Makes an empty target of a kind."""

    def make(kind):
        name = f"copy_{next(NAMES)}"
        if kind != "postgres":
            return str(tmp_path / f"{name}.{kind}")
        pintail("query", postgres_uri, "-c", f"create database {name}")
        return f"{postgres_uri.rsplit('/', 1)[0]}/{name}"

    return make


def answer(pintail, target, sql):
    return pintail("query", target, "-tAc", sql).stdout.strip()


def test_chinook_goes_to_postgres_and_on_to_duckdb(pintail, shared_data, database):
    postgres, duckdb = database("postgres"), database("duckdb")
    for source, target in ((shared_data / "chinook.sqlite", postgres), (postgres, duckdb)):
        assert "all 11 tables arrived" in pintail("copy", source, target, "--all", "--verify").stderr
        sql = 'select count(*), round(sum("Total")::numeric, 2), (select count(*) from "Track") from "Invoice"'
        assert answer(pintail, target, sql) == "412|2328.60|3503"
    keys = "select constraint_text from duckdb_constraints() where table_name = 'PlaylistTrack' order by 1 desc limit 1"
    assert answer(pintail, duckdb, keys) == "PRIMARY KEY(PlaylistId, TrackId)"


def test_parquet_files_load_with_their_values(pintail, shared_data, database, tmp_path):
    duckdb, postgres = database("duckdb"), database("postgres")
    files = sorted((shared_data / "parquet").glob("*.parquet"))
    for file in files:
        pintail("copy", file, duckdb, "--verify")
    pintail("copy", duckdb, postgres, "--all", "--verify")
    pintail("copy", duckdb, f"{tmp_path}/out/", "--all", "--format", "parquet", "--verify")
    for file in files:
        again = pyarrow.parquet.read_table(tmp_path / "out" / file.name)
        assert again.to_pylist() == pyarrow.parquet.read_table(file).to_pylist(), file.name


def test_stdin_and_patterns(pintail, database, tmp_path):
    target = database("sqlite")
    text = "k;v\na;1,5\nb;2,25\n"
    pintail("copy", "-", target, "--format", "csv", "--to-table", "parts", input=text)
    for number in (1, 2):
        (tmp_path / f"parts_{number}.csv").write_text(text)
    pintail("copy", tmp_path / "parts_*.csv", target, "--mode", "append", "--verify")
    assert answer(pintail, target, "select count(*), sum(v) from parts") == "6|11.25"


def test_an_installed_driver_can_be_either_end(pintail, database):
    package = Path(importlib.util.find_spec("adbc_driver_postgresql").origin)
    library = package.with_name("libadbc_driver_postgresql.so")
    postgres, duckdb = database("postgres"), database("duckdb")
    query = "select i, i % 2 = 0 as b, 2.5::decimal(4,2) as d, i::hugeint as h, md5(i::text)::uuid as u from range(5000) t(i)"
    sent = pintail("copy", ":memory:", postgres, "--to-driver", library, "--query", query, "--to-table", "t", "--verify")
    assert "this driver does not say" in sent.stderr
    lossy = ["--query", "select 1::bigint i, true b, 2.555 d, '1' h, '1' u", "--to-table", "n", "--mode", "append"]
    answer(pintail, postgres, "create table n(i bigint, b boolean, d integer, h text, u text)")
    assert "2.555" in pintail("copy", ":memory:", postgres, "--to-driver", library, *lossy, code=1).stderr
    pintail("copy", postgres, duckdb, "--driver", library, "--table", "t", "--verify")
    assert answer(pintail, duckdb, "select sum(h::int), count_if(b), count_if(u::uuid = md5(i::text)::uuid) from t") == "12497500|2500|5000"


def test_flight_sql_can_be_either_end(pintail, flight_sql_uri, database):
    duckdb = database("duckdb")
    query = "select i, 'n' || i as s from range(5000) t(i)"
    pintail("copy", ":memory:", flight_sql_uri, "--query", query, "--to-table", "flown", "--verify")
    try:
        pintail("copy", flight_sql_uri, duckdb, "--table", "flown", "--verify")
    finally:
        answer(pintail, flight_sql_uri, "drop table flown")
    assert answer(pintail, duckdb, "select count(*) from flown where s = 'n' || i") == "5000"


def start_endless(pintail, target, **options):
    """Returns once the progress line shows that rows are flowing, with a function that gives all of stderr."""
    ours, theirs = pty.openpty()
    naming = [] if target.endswith(".parquet") else ["--to-table", "t"]
    command = [*pintail.command, "copy", ":memory:", target, "--query", ENDLESS, *naming, "--mode", "replace"]
    process = subprocess.Popen(command, env=pintail.environment, stdin=subprocess.DEVNULL, stderr=theirs, **options)
    os.close(theirs)
    seen = bytearray()

    def read(until=None):
        with contextlib.suppress(OSError):  # Linux reports the end of a terminal as an error.
            while not (until and until in seen):
                seen.extend(os.read(ours, 4096))
        if not until:
            os.close(ours)
        return seen.decode(errors="replace")

    read(until=b" MB \xc2\xb7")
    return process, read


def holding_42(pintail, target):
    naming = [] if target.endswith(".parquet") else ["--to-table", "t"]
    pintail("copy", ":memory:", target, "--query", "select 42 as i", *naming)
    return "select * from " + (f'"{Path(target).stem}"' if not naming else "t")


def test_a_copy_that_is_cut_off_leaves_the_old_data(pintail, database, tmp_path):
    target = database("parquet")
    question = holding_42(pintail, target)
    for stop, code in ((signal.SIGKILL, -signal.SIGKILL), (signal.SIGINT, 130)):
        process, stderr = start_endless(pintail, target)
        process.send_signal(stop)
        assert ("interrupted" in stderr()) == (stop == signal.SIGINT)
        assert process.wait(60) == code
        assert answer(pintail, target, question) == "42"
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("kind", ["duckdb", "parquet"])
def test_a_limit_on_file_size_leaves_the_old_data(pintail, database, kind):
    target = database(kind)
    question = holding_42(pintail, target)
    limit = 20_000_000
    process, stderr = start_endless(pintail, target, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)))
    assert "pintail: error: " in stderr() and process.wait(60) in (1, 2)
    assert answer(pintail, target, question) == "42"
