"""The generic adapter on adbc-driver-spark and a real Spark Connect server. Only interop/spark/run collects this file."""

import csv
import importlib.util
import io
import os
import signal
import socket
import subprocess
import time
from pathlib import Path

import pytest


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    """The URI of a local Spark, all of whose ports are on loopback."""
    home = Path(importlib.util.find_spec("pyspark").origin).parent
    folder = tmp_path_factory.mktemp("spark")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    settings = {
        "spark.connect.grpc.binding.address": "127.0.0.1",
        "spark.connect.grpc.binding.port": port,
        "spark.driver.host": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.sql.catalogImplementation": "in-memory",
        "spark.sql.session.timeZone": "UTC",
        "spark.sql.shuffle.partitions": 2,
    }
    command = [home / "bin" / "spark-submit", "--master", "local[2]"]
    command += [word for key, value in settings.items() for word in ("--conf", f"{key}={value}")]
    command += ["--class", "org.apache.spark.sql.connect.service.SparkConnectServer"]
    environment = {**os.environ, "SPARK_HOME": str(home), "SPARK_LOCAL_IP": "127.0.0.1"}
    with (folder / "log").open("w") as log:
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log, start_new_session=True)
    try:
        deadline = time.monotonic() + 180
        while True:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            assert process.poll() is None and time.monotonic() < deadline, (folder / "log").read_text()[-5000:]
            time.sleep(0.5)
        yield f"sc://127.0.0.1:{port}"
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def names(done):
    return [row["name"] for row in csv.DictReader(io.StringIO(done.stdout))]


def test_catalog_and_query(pintail, spark):
    script = """create database pond;
        create table pond.nests (id int, `laid on` date, site string) using parquet;
        insert into pond.nests values (1, date '2024-04-01', 'it\\'s;'), (2, null, '東京');
        select * from pond.nests order by id"""
    assert pintail("query", spark, "--csv", "-c", script).stdout == "id,laid on,site\n1,2024-04-01,it's;\n2,,東京\n"
    assert names(pintail("catalog", spark, "--csv")) == ["spark_catalog"]
    assert names(pintail("catalog", spark, "--csv", "--path", "spark_catalog")) == ["default", "pond"]
    assert names(pintail("catalog", spark, "--csv", "--path", "spark_catalog.pond")) == ["nests"]
    assert names(pintail("describe", spark, "--csv", "--table", "pond.nests")) == ["id", "laid on", "site"]
    assert "Spark" in pintail("info", spark).stdout


def test_values(pintail, spark):
    values = {
        "9223372036854775807": "9223372036854775807",
        "cast(0.25 as decimal(38, 5))": "0.25000",
        "cast(0.1 as float)": "0.1",
        "timestamp '2024-03-31 02:30:00.5'": "2024-03-31 02:30:00.5+00",
        "timestamp_ntz '0001-01-01 00:00:00'": "0001-01-01 00:00:00",
        "interval '25' hour": "25:00:00",
        "interval '14' month": "1 year 2 months",
        "x'ff00'": "\\xFF\\x00",
        "array(1, null)": "[1, NULL]",
        "map('a', 1)": "{a=1}",
        "named_struct('a', 'b')": "{'a': b}",
    }
    assert pintail("query", spark, "-tAc", "select " + ", ".join(values)).stdout[:-1].split("|") == list(values.values())


def test_parameters_and_a_large_result(pintail, spark):
    printed = pintail("query", spark, "--param", "least=5", "-tAc", "select id from range(1000000) where id >= :least")
    assert printed.stdout.split() == [str(n) for n in range(5, 1000000)]


def test_failures(pintail, spark):
    assert "nope" in pintail("query", spark, "-c", "select nope", code=1).stderr
    assert "read-only" in pintail("query", spark, "-r", "-c", "select 1", code=2).stderr
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        uri = f"sc://127.0.0.1:{closed.getsockname()[1]}/;token=hunter2;use_ssl=false"
        stderr = pintail("catalog", uri, code=3).stderr
    assert "refused" in stderr and "hunter2" not in stderr
    pintail("query", spark, "--timeout", 3, "-c", "select sum(hash(id)) from range(1000000000000)", code=4)
