"""The product's generic adapter on Apache's C drivers, installed as a user would install them: by manifest."""

import csv
import importlib.util
import io
from pathlib import Path

import pytest


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Variables under which the drivers apache_sqlite, apache_postgresql and apache_flightsql are installed."""
    directory = tmp_path_factory.mktemp("drivers")
    for name in ("sqlite", "postgresql", "flightsql"):
        package = Path(importlib.util.find_spec(f"adbc_driver_{name}").origin)
        library = package.with_name(f"libadbc_driver_{name}.so")
        (directory / f"apache_{name}.toml").write_text(f"version = '1.13.0'\n[Driver]\nshared = '{library}'")
    return {"ADBC_DRIVER_PATH": str(directory)}


@pytest.fixture(params=["sqlite", "postgresql", "flightsql"])
def target(request, tmp_path):
    name = request.param
    if name == "sqlite":
        uri = tmp_path / "my data.bin"
    else:
        uri = request.getfixturevalue("postgres_uri" if name == "postgresql" else "flight_sql_uri")
    return ["--driver", f"apache_{name}", str(uri)]


def rows(done):
    return list(csv.DictReader(io.StringIO(done.stdout)))


def test_queries_and_catalog(pintail, installed, target):
    def run(command, *arguments, **options):
        return pintail(command, *target, *arguments, env=installed, **options)

    script = "create table any_nests(id integer, site text); insert into any_nests values (1, 'a;b'), (2, null)"
    try:
        printed = run("query", "--csv", "--result", "last", "-c", script, "-c", "select * from any_nests order by id")
        assert printed.stdout == "id,site\n1,a;b\n2,\n"
        assert [row["name"] for row in rows(run("catalog", "--csv", "--search", "any_nests"))] == ["any_nests"]
        assert [row["name"] for row in rows(run("describe", "--csv", "--table", "any_nests"))] == ["id", "site"]
        assert "ADBC" in run("info").stdout
        assert "nope" in run("query", "-c", "select nope", code=1).stderr
    finally:
        run("query", "-c", "drop table if exists any_nests")


@pytest.mark.parametrize("target", ["sqlite", "postgresql"], indirect=True)
def test_transactions_and_read_only(pintail, installed, target):
    def query(*arguments, **options):
        return pintail("query", *target, "-tA", *arguments, env=installed, **options)

    query("-1", "-c", "create table any_eggs(n integer); insert into any_eggs values (1)")
    query("-1", "-c", "insert into any_eggs values (2); select nope", code=1)
    query("-r", "-c", "delete from any_eggs where n in (select 1)", code=1)
    assert query("--param", "n=1", "-c", "select count(*), sum(n) from any_eggs where n >= :n").stdout == "1|1\n"


def test_a_timeout_ends_the_query_on_the_server(pintail, installed, victim):
    pintail("query", "--driver", "apache_postgresql", victim.uri(), "--timeout", 1, "-c", "select pg_sleep(600)::text", env=installed, code=4)
    victim.assert_untouched()


def test_profiles_work_and_keep_their_secrets(pintail, installed, postgres_uri, tmp_path):
    (tmp_path / "team").mkdir()
    uri = postgres_uri.replace("postgres@", "{{ env_var(ROLE) }}:s3cret-word@")
    profile = f"profile_version = 1\ndriver = 'apache_postgresql'\n[Options]\nuri = '{uri}'"
    (tmp_path / "team" / "dev.toml").write_text(profile)
    env = {**installed, "ADBC_PROFILE_PATH": tmp_path, "ROLE": "postgres"}

    for target in (["profile://team/dev"], ["-P", "team/dev"]):
        assert pintail("query", *target, "-tAc", "select current_user::text", env=env).stdout == "postgres\n"
    listed = pintail("profiles", env=env)
    refused = pintail("query", "-P", "team/dev", "--debug", "-c", "select 1", env={**env, "ROLE": "nobody"}, code=3)
    assert "team/dev" in listed.stdout and "nobody" in refused.stderr
    assert "s3cret" not in listed.stdout + listed.stderr + refused.stdout + refused.stderr


def test_drivers_are_listed_with_their_origin(pintail, installed):
    listed = pintail("drivers", "--csv", env=installed).stdout
    assert f"{installed['ADBC_DRIVER_PATH']}/apache_sqlite.toml" in listed
    assert installed["ADBC_DRIVER_PATH"] in pintail("query", "nope://x", "-c", "select 1", env=installed, code=2).stderr
