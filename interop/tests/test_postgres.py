"""The real ./pintail on a real PostgreSQL, beside Apache's driver."""

import json
import os
import socket
import subprocess
from decimal import Decimal

import pyarrow.parquet
import pytest
from adbc_driver_postgresql import dbapi
from hazards import until

ENDLESS = "select generate_series(1, 10000000000) as n"


@pytest.fixture(scope="module")
def ask(postgres_uri):
    """Runs SQL through Apache's driver, and returns the first column."""
    with dbapi.connect(postgres_uri, autocommit=True) as connection:

        def run(sql):
            with connection.cursor() as cursor:
                cursor.execute(sql)
                return [row[0] for row in cursor.fetchall()] if cursor.description else []

        yield run


def wait_until_stopped(ask):
    active = "select 1 from pg_stat_activity where application_name = 'pintail' and state = 'active'"
    until(lambda: not ask(active), "the server to stop the statement")


def test_values_print_exactly(pintail, postgres_uri):
    sql = """select 0::numeric(8,3) a, 'NaN'::numeric b, 1e40::numeric c, '-infinity'::timestamp d, '192.0.2.1'::inet e,
        int4range(1,5) f, '{{1,2},{3,4}}'::int[] g, '{"k":1}'::jsonb ? 'k' h"""
    assert pintail("query", postgres_uri, "--csv", "-c", sql).stdout.splitlines()[1] == (
        f'0.000,NaN,{10**40},-infinity,192.0.2.1,"[1,5)","[[1, 2], [3, 4]]",true')
    row = json.loads(pintail("query", postgres_uri, "--format", "jsonl", "-c", sql).stdout, parse_float=Decimal)
    assert [row[name] for name in "abcgh"] == [Decimal("0.000"), "NaN", 10**40, [[1, 2], [3, 4]], True]


def test_parquet_has_the_values_that_apaches_driver_reads(pintail, postgres_uri, tmp_path):
    sql = """select g, g / 7.0::float8 as f, nullif('s' || g % 9, 's0') as s, date '2020-01-01' + g as d, array[g, null] as l,
        timestamp '1960-01-01' + g * interval '1.000001 day' as t, g % 2 = 0 as b from generate_series(1, 100000) g"""
    pintail("query", postgres_uri, "-c", sql, "-o", tmp_path / "t.parquet")
    with dbapi.connect(postgres_uri) as connection, connection.cursor() as cursor:
        cursor.execute(sql)
        assert pyarrow.parquet.read_table(tmp_path / "t.parquet").to_pydict() == cursor.fetch_arrow_table().to_pydict()


def test_a_script_shows_notices_and_stops_at_an_error(pintail, postgres_uri):
    script = "do $$ begin raise notice 'hi; there'; end $$; select :n + 1;\nselect nope; select 3"
    done = pintail("query", postgres_uri, "-tA", "-c", script, "--param", "n=1", code=1)
    assert done.stdout == "2\n"
    assert "note: NOTICE: hi; there" in done.stderr and 'column "nope" does not exist' in done.stderr


def test_flags_variables_and_the_catalog(pintail, postgres_uri, ask):
    ask("create schema aside")
    ask("create materialized view aside.seen as select 1 as n")
    port = postgres_uri.rsplit(":", 1)[1].split("/")[0]
    done = pintail("catalog", "-a", "postgres", "-h", "127.0.0.1", "-U", "postgres", "--search", "seen", "--csv", env={"PGPORT": port})
    ask("drop schema aside cascade")
    assert "materialized view" in done.stdout


def test_bad_targets_name_the_cause_and_hide_the_password(pintail, postgres_uri):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        for target, code, cause in [
            (f"postgresql://ann:hunter2@127.0.0.1:{closed.getsockname()[1]}/x", 3, "refused"),
            (postgres_uri.replace("postgres@", "ann:hunter2@"), 3, 'role "ann" does not exist'),
            (postgres_uri + "?password=hunter2&sslmode=require", 3, "does not offer TLS"),
            (postgres_uri + "?password=hunter2&sslmode=maybe", 2, "sslmode takes"),
        ]:
            done = pintail("query", target, "-c", "select 1", code=code)
            assert cause in done.stderr and "hunter2" not in done.stderr


def test_a_timeout_stops_the_server(pintail, postgres_uri, ask):
    pintail("query", postgres_uri, "--timeout", "2", "-c", "select pg_sleep(600)", code=4)
    wait_until_stopped(ask)


def test_a_result_streams_in_a_small_heap_until_the_pipe_closes(pintail, postgres_uri, ask):
    command = [*pintail.command, "query", postgres_uri, "--csv", "-c", f"{ENDLESS}, repeat('x', 1000), now()"]
    environment = {**pintail.environment, "PINTAIL_JAVA_OPTS": "-Xmx128m"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process:
        left = 400_000_000
        while left > 0:
            chunk = os.read(process.stdout.fileno(), 1 << 20)
            assert chunk
            left -= len(chunk)
        process.stdout.close()
        process.wait(60)
    wait_until_stopped(ask)
