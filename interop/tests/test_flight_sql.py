"""The flightsql adapter in the product: on the server of Arrow's Java classes, and on Arrow's C++ one for the wire format."""

from decimal import Decimal

import pyarrow as pa
import pyarrow.flight as flight
import pyarrow.parquet as pq
import pytest


def test_scripts_catalog_and_a_go_drivers_profile(pintail, flight_sql_uri, tmp_path):
    script = """create or replace table flight_nests (id int primary key, kind enum('a', 'b'));
        insert into flight_nests select range, 'b' from range(30000);
        select id, kind from flight_nests where id >= :least order by id"""
    done = pintail("query", flight_sql_uri, "-1", "--param", "least=0", "-tAc", script)
    assert done.stdout.splitlines() == [f"{n}|b" for n in range(30000)]
    assert all(line.startswith("note: ") for line in done.stderr.splitlines())

    (tmp_path / "pond.toml").write_text(f"""
        profile_version = 1
        driver = "adbc_driver_flightsql"
        [Options]
        uri = "{flight_sql_uri}"
        adbc.flight.sql.rpc.call_header.x-pond = "north"
        adbc.flight.sql.rpc.timeout_seconds.query = 30.5
        adbc.flight.sql.client_option.with_max_msg_size = 16777216""")
    env = {"ADBC_PROFILE_PATH": tmp_path}
    assert "Pintail Flight SQL driver" in pintail("info", "profile://pond", env=env).stdout
    assert "flight_nests" in pintail("catalog", flight_sql_uri, "--search", "flight_n").stdout
    pintail("query", flight_sql_uri, "--timeout", 3, "-c", "select sum(hash(range)) from range(100000000000)", code=4)


def kinds(indices, words):
    return pa.record_batch({"kind": pa.DictionaryArray.from_arrays(pa.array(indices, pa.int8()), words)})


PARTITIONS = {
    b"select growing": [
        [kinds([0], ["teal"]), kinds([1, 0], ["teal", "smew"])],
        [kinds([0, None], ["eider"]), kinds([0], ["scaup"])],
    ],
    b"select narrow": [[pa.record_batch({"price": pa.array([Decimal("1.50"), Decimal("2")], pa.decimal64(9, 2))})]],
    b"select mixed": [[pa.record_batch({"n": pa.array([1], kind)})] for kind in (pa.int64(), pa.float64())],
}


class Replay(flight.FlightServerBase):
    """Answers the queries above, compressed and with dictionary deltas, and nothing else."""

    def get_flight_info(self, context, descriptor):
        for sql, parts in PARTITIONS.items():
            if descriptor.command.endswith(sql):
                endpoints = [flight.FlightEndpoint(b"%d%s" % (i, sql), []) for i in range(len(parts))]
                return flight.FlightInfo(parts[0][0].schema, descriptor, endpoints, -1, -1, ordered=True)
        raise NotImplementedError

    def do_get(self, context, ticket):
        batches = PARTITIONS[ticket.ticket[1:]][int(ticket.ticket[:1])]
        options = pa.ipc.IpcWriteOptions(compression="zstd", emit_dictionary_deltas=True)
        return flight.RecordBatchStream(pa.RecordBatchReader.from_batches(batches[0].schema, batches), options)


@pytest.fixture(scope="module")
def replay():
    with Replay("grpc://127.0.0.1:0") as server:
        yield f"grpc://127.0.0.1:{server.port}"


def test_compressed_dictionaries_that_grow_and_change(pintail, replay, tmp_path):
    expected = ["teal", "smew", "teal", "eider", None, "scaup"]
    assert pintail("query", replay, "-tAc", "select growing").stdout.split() == [word or "NULL" for word in expected]
    pintail("query", replay, "-c", "select growing", "-o", tmp_path / "kinds.parquet")
    assert pq.read_table(tmp_path / "kinds.parquet")["kind"].to_pylist() == expected
    pintail("query", replay, "-c", "select growing", "-o", tmp_path / "kinds.arrow")
    assert pa.ipc.open_file(tmp_path / "kinds.arrow").read_all()["kind"].to_pylist() == expected


def test_what_would_be_misread_is_an_error(pintail, replay):
    assert "256-bit decimal" in pintail("query", replay, "-c", "select narrow", code=1).stderr
    assert "partitions differ" in pintail("query", replay, "-c", "select mixed", code=1).stderr
