"""Gives the same manifests, profiles and options to Python's driver manager and to ours, and compares what happens.

The outcome is the status of the failure, or else which copy of the test driver was loaded, through which entrypoint,
and the options that reached it with their types. In a case, @ stands for its directory.
"""

import json
import os
import platform
import shutil
import subprocess
from dataclasses import dataclass, field
from unittest import mock

import adbc_driver_manager
import pyarrow
import pytest

TUPLE = "linux_arm64" if platform.machine() == "aarch64" else "linux_amd64"
LIBRARY = object()
A, B = "Driver.shared = '@/liba.so'", "Driver.shared = '@/libb.so'"
GONE = "Driver.shared = '@/gone.so'"
RELEASED = "profile_version = 1\ndriver = '@/liba.so'\n[Options]\n"
VARIABLES = {"ADBC_DRIVER_PATH": "@/d1::@/d2", "ADBC_PROFILE_PATH": "@/p1:@/p2", "HOME": "@/home", "PW": "a b{{ x }}"}
USER = "home/.config/adbc"


@dataclass
class Case:
    options: dict
    files: dict = field(default_factory=dict)
    variables: dict = field(default_factory=dict)


def loads(library="liba.so", *options, entrypoint="AdbcDriverInit"):
    return sorted([f"library=@/{library}", f"entrypoint={entrypoint}", *options])


def manifest(text, **options):
    return Case({"driver": "x", **options}, {"d1/x.toml": text})


def profile(text, **options):
    return Case({"profile": "p", **options}, {"p1/p.toml": text, "d1/x.toml": B})


def named(files, **variables):
    return Case({"driver": "x"}, files, variables)


# Each case with the outcome that both must have.
SAME = {
    "library by path": (Case({"driver": "@/liba.so", "k": "é"}), loads("liba.so", "k=string:é")),
    "library by relative path": (Case({"driver": "./case/liba.so"}), loads()),
    "library without extension": (Case({"driver": "@/x"}, {"x": LIBRARY}), loads("x")),
    "derived entrypoint": (
        Case({"driver": "@/libtest-driver.so.1"}, {"libtest-driver.so.1": LIBRARY}),
        loads("libtest-driver.so.1", entrypoint="AdbcTestDriverInit"),
    ),
    "given entrypoint": (Case({"driver": "@/liba.so", "entrypoint": "OldInit"}), loads(entrypoint="OldInit")),
    "absent entrypoint": (Case({"driver": "@/liba.so", "entrypoint": "Nope"}), "INTERNAL"),
    "required function missing": (Case({"driver": "@/liba.so", "entrypoint": "IncompleteInit"}), "INTERNAL"),
    "entrypoint fails": (Case({"driver": "@/liba.so", "entrypoint": "FailingInit"}), "UNAUTHORIZED"),
    "absent library": (Case({"driver": "@/gone.so"}), "NOT_FOUND"),
    "absent name": (Case({"driver": "x"}), "NOT_FOUND"),
    "no driver": (Case({"k": "v"}), "INVALID_ARGUMENT"),
    "manifest by path": (Case({"driver": "@/m.toml"}, {"m.toml": A}), loads()),
    "manifest by relative path": (Case({"driver": "case/m.toml"}, {"m.toml": A}), loads()),
    "manifest by path without extension": (Case({"driver": "@/m"}, {"m.toml": A, "m": LIBRARY}), loads()),
    "manifest as dbc writes it": (
        named({f"{USER}/drivers/x.toml": f"""
            manifest_version = 1
            name = 'X'
            publisher = 'P'
            version = '1.2.3'
            source = 'dbc'
            [ADBC]
            version = '1.1.0'
            [Driver]
            [Driver.shared]
            windows_amd64 = 'x.dll'
            {TUPLE} = '@/liba.so'"""}),
        loads(),
    ),
    "manifest's entrypoint": (manifest(A + "\nDriver.entrypoint = 'OldInit'"), loads(entrypoint="OldInit")),
    "manifest's entrypoint not a string": (manifest(A + "\nDriver.entrypoint = 1"), "INVALID_ARGUMENT"),
    "manifest version 2": (manifest("manifest_version = 2\n" + A), "INVALID_ARGUMENT"),
    "manifest without library": (manifest("name = 'x'"), "INVALID_ARGUMENT"),
    "manifest with empty library": (manifest("Driver.shared = ''"), "INVALID_ARGUMENT"),
    "manifest with a number for a library": (manifest("Driver.shared = 1"), "INVALID_ARGUMENT"),
    "manifest with BOM and CRLF": (manifest("\ufeff# c\r\n" + A + "\r\n"), loads()),
    "library is not relative to manifest": (named({"d1/x.toml": "Driver.shared = './l.so'", "d1/l.so": LIBRARY}), "NOT_FOUND"),
    "bad TOML stops the search": (named({"d1/x.toml": "?", "d2/x.toml": A}), "INVALID_ARGUMENT"),
    "other platform goes on": (named({"d1/x.toml": "Driver.shared.osx_amd64 = 'x'", "d2/x.toml": B}), loads("libb.so")),
    "first directory wins": (named({"d1/x.toml": A, "d2/x.toml": B}), loads()),
    "library in a searched directory": (named({"d1/x": LIBRARY, "d2/x.toml": B}), loads("d1/x")),
    "variable before user": (named({"d2/x.toml": A, f"{USER}/drivers/x.toml": B}), loads()),
    "XDG_CONFIG_HOME": (named({"c/adbc/drivers/x.toml": A, f"{USER}/drivers/x.toml": B}, XDG_CONFIG_HOME="@/c"), loads()),
    "variable before additional": (
        Case({"driver": "x", "additional_manifest_search_path_list": "@/more"}, {"d2/x.toml": A, "more/x.toml": B}),
        loads(),
    ),
    "additional before user": (
        Case({"driver": "x", "additional_manifest_search_path_list": "@/more"}, {"more/x.toml": A, f"{USER}/drivers/x.toml": B}),
        loads(),
    ),
    "broken library ends its group": (named({"d1/x.toml": GONE, "d2/x.toml": A}), "NOT_FOUND"),
    "broken library goes to next group": (named({"d1/x.toml": GONE, f"{USER}/drivers/x.toml": B}), loads("libb.so")),
    "dotted name is a library": (Case({"driver": "x.y"}, {"d1/x.y.toml": A}), "NOT_FOUND"),
    "scheme in uri": (Case({"uri": "x://u:p+h/d"}, {"d1/x.toml": A}), loads("liba.so", "uri=string:x://u:p+h/d")),
    "scheme in driver": (manifest(A, driver="x:/d", uri="old"), loads("liba.so", "uri=string:x:/d")),
    "name before a colon": (Case({"uri": "x:file:a.db"}, {"d1/x.toml": A}), loads("liba.so", "uri=string:file:a.db")),
    "driver keeps uri whole": (manifest(A, uri="y:z"), loads("liba.so", "uri=string:y:z")),
    "profile option": (profile(RELEASED), loads()),
    "profile in uri": (Case({"uri": "profile://t/p"}, {"p2/t/p.toml": RELEASED}), loads()),
    "profile in driver": (Case({"driver": "profile://@/p"}, {"p.toml": RELEASED}), loads()),
    "profile by relative file": (Case({"profile": "case/p.toml"}, {"p.toml": RELEASED}), loads()),
    "profile in user directory": (Case({"profile": "p"}, {f"{USER}/profiles/p.toml": RELEASED}), loads()),
    "profile's additional path first": (
        Case({"profile": "p", "additional_profile_search_path_list": "@/more"}, {"more/p.toml": RELEASED, "p1/p.toml": "?"}),
        loads(),
    ),
    "profile named twice": (profile(RELEASED, uri="profile://p"), "INVALID_ARGUMENT"),
    "profile absent": (Case({"profile": "p"}), "NOT_FOUND"),
    "profile's types": (
        profile(RELEASED + "s = 'v'\nb = false\ni = -9223372036854775808\nd = 0.5"),
        loads("liba.so", "s=string:v", "b=string:false", "i=int:-9223372036854775808", "d=double:0.5"),
    ),
    "profile's dotted keys": (
        profile(RELEASED + "a = 'x'\n'a.b' = 'y'\nc.d = 'z'\n[Options.e.f]\ng = 'w'"),
        loads("liba.so", "a=string:x", "a.b=string:y", "c.d=string:z", "e.f.g=string:w"),
    ),
    "profile's manager keys are plain": (profile(RELEASED + "entrypoint = 'e'"), loads("liba.so", "entrypoint=string:e")),
    "profile's array": (profile(RELEASED + "k = [1]"), "INVALID_ARGUMENT"),
    "profile's date": (profile(RELEASED + "k = 2020-01-01"), "INVALID_ARGUMENT"),
    "profile's numbers on 1.0.0": (
        profile(RELEASED + "i = 1\nd = 0.5", entrypoint="OldInit"),
        loads("liba.so", "i=string:1", "d=string:0.5", entrypoint="OldInit"),
    ),
    "profile version 2": (profile(RELEASED.replace("= 1", "= 2")), "INVALID_ARGUMENT"),
    "profile without options": (profile(RELEASED.replace("[Options]", "")), "INVALID_ARGUMENT"),
    "profile's uri selects driver": (
        profile("profile_version = 1\n[Options]\nuri = 'x://h'"),
        loads("libb.so", "uri=string:x://h"),
    ),
    "profile without driver": (profile("profile_version = 1\n[Options]", driver="x"), loads("libb.so")),
    "profile names a profile": (profile("profile_version = 1\ndriver = 'profile://p'\n[Options]"), "INVALID_ARGUMENT"),
    "profile's driver agrees": (profile(RELEASED, driver="@/liba.so"), loads()),
    "profile's driver differs": (profile(RELEASED, driver="x"), "INVALID_ARGUMENT"),
    "explicit option wins": (profile(RELEASED + "k = 'theirs'", k="mine"), loads("liba.so", "k=string:mine")),
    "variables": (
        profile(RELEASED + "k = 'u:{{ env_var(PW) }}/{{env_var(PW)}}'"),
        loads("liba.so", "k=string:u:a b{{ x }}/a b{{ x }}"),
    ),
    "variable unset": (profile(RELEASED + "k = 'a{{ env_var(UNSET) }}b{{ env_var( PW) }}'"), loads("liba.so", "k=string:ab")),
    "variable without braces": (profile(RELEASED + "k = 'env_var(PW) {{ a'"), loads("liba.so", "k=string:env_var(PW) {{ a")),
    "unknown function": (profile(RELEASED + "k = '{{ f(PW) }}'"), "INVALID_ARGUMENT"),
    "variable without name": (profile(RELEASED + "k = '{{ env_var() }}'"), "INVALID_ARGUMENT"),
    "overridden value is checked": (profile(RELEASED + "k = '{{ env_var(PW }}'", k="mine"), "INVALID_ARGUMENT"),
}

# The deliberate differences, which docs/adbc.md lists: each case with Python's outcome and ours.
DIFFERENT = {
    "draft profile": (
        profile("version = 1\ndriver = '@/liba.so'\n[options]\nk = 'u:env_var(PW)'"),
        "INVALID_ARGUMENT",
        loads("liba.so", "k=string:u:a b{{ x }}"),
    ),
    "dotted profile name": (
        Case({"profile": "prod.eu"}, {"p1/prod.toml": RELEASED + "k = 'us'", "p1/prod.eu.toml": RELEASED + "k = 'eu'"}),
        loads("liba.so", "k=string:us"),
        loads("liba.so", "k=string:eu"),
    ),
    "entrypoint beside a manifest": (manifest(A, entrypoint="OldInit"), loads(), loads(entrypoint="OldInit")),
    "key set twice": (profile(RELEASED + "'a.b' = 'x'\na.b = 'x'"), loads("liba.so", "a.b=string:x"), "INVALID_ARGUMENT"),
    "explicit option of another type": (
        profile(RELEASED + "k = 1", k="mine"),
        loads("liba.so", "k=int:1"),
        loads("liba.so", "k=string:mine"),
    ),
    "name and colon alone": (Case({"uri": "x:"}, {"d1/x.toml": A}), "INVALID_ARGUMENT", loads()),
    "uri without colon": (Case({"uri": "x"}, {"d1/x.toml": A}), loads("liba.so", "uri=string:x"), loads()),
    "Python package": (
        named({"v/lib/python3.12/site-packages/adbc_driver_x/libadbc_driver_x.so": LIBRARY}, VIRTUAL_ENV="@/v"),
        "NOT_FOUND",
        loads("v/lib/python3.12/site-packages/adbc_driver_x/libadbc_driver_x.so"),
    ),
    "conda environment": (named({"c/etc/adbc/drivers/x.toml": A}, CONDA_PREFIX="@/c"), "NOT_FOUND", loads()),
}


@pytest.fixture(scope="module")
def workdir(tmp_path_factory):
    return tmp_path_factory.mktemp("cases").resolve()


@pytest.fixture(scope="module")
def ours(java, workdir):
    command = [*java, "dev.pintail.interop.OpenOutcomes"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8", cwd=workdir) as process:

        def outcome(options, variables):
            print(json.dumps({"options": options, "environment": variables}), file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        yield outcome


def pythons(options, variables):
    try:
        with (
            mock.patch.dict(os.environ, variables, clear=True),
            adbc_driver_manager.AdbcDatabase(**options) as database,
            adbc_driver_manager.AdbcConnection(database) as connection,
            adbc_driver_manager.AdbcStatement(connection) as statement,
        ):
            statement.set_sql_query("database")
            return pyarrow.table(statement.execute_query()[0]).column(0).to_pylist()
    except adbc_driver_manager.Error as error:
        return error.status_code.name


@pytest.fixture
def outcomes(ours, workdir, test_driver, tmp_path, monkeypatch):
    """Lays out a case in a new directory, also reached as case/ in the working directory, and opens it both ways."""
    directory = tmp_path.resolve()
    (workdir / "case").unlink(missing_ok=True)
    (workdir / "case").symlink_to(directory)
    monkeypatch.chdir(workdir)

    def placed(texts):
        return {key: text.replace("@", str(directory)) for key, text in texts.items()}

    def general(outcome):
        return outcome if isinstance(outcome, str) else sorted(row.replace(str(directory), "@") for row in outcome)

    def compare(case):
        for name, text in {"liba.so": LIBRARY, "libb.so": LIBRARY, **case.files}.items():
            (directory / name).parent.mkdir(parents=True, exist_ok=True)
            if text is LIBRARY:
                shutil.copy(test_driver, directory / name)
            else:
                (directory / name).write_bytes(text.replace("@", str(directory)).encode())
        arguments = placed(case.options), placed({**VARIABLES, **case.variables})
        return general(pythons(*arguments)), general(ours(*arguments))

    return compare


@pytest.mark.parametrize("name", SAME)
def test_same_as_python(outcomes, name):
    case, expected = SAME[name]
    assert outcomes(case) == (expected, expected)


@pytest.mark.parametrize("name", DIFFERENT)
def test_differs_on_purpose(outcomes, name):
    case, *expected = DIFFERENT[name]
    assert list(outcomes(case)) == expected
