"""PyArrow, openpyxl, PostgreSQL and SQLite read the files that Pintail writes, and Pintail reads theirs."""

import contextlib
import datetime
import math
import random
import sqlite3
import struct
import subprocess
from decimal import Decimal

import adbc_driver_postgresql.dbapi
import openpyxl
import pyarrow as pa
import pyarrow.csv
import pyarrow.feather
import pyarrow.json
import pyarrow.orc
import pyarrow.parquet
import pytest
from openpyxl.utils.escape import unescape

READERS = {"parquet": pa.parquet.read_table, "arrow": pa.feather.read_table, "orc": pa.orc.read_table}
PIECES = ["a", " ", "'", '"', "\\", ",", "\n", "\r\n", "\t", "\x1b", "NULL", "=1+1", "{", "é", "🦆", "_x000D_", "<&>"]


def text(rng):
    return "".join(rng.choices(PIECES, k=rng.randrange(5)))


def double(rng):
    value = struct.unpack("d", rng.randbytes(8))[0]
    return rng.choice([math.inf, -0.0, 0.1, rng.random()]) if math.isnan(value) or rng.random() < 0.3 else value


def value(rng, kind):
    """A random value of any type, often null or extreme."""
    is_a = pa.types
    if rng.random() < 0.15 or is_a.is_null(kind):
        return None
    if is_a.is_dictionary(kind):
        return rng.choice(["x", "y", ""])
    if is_a.is_boolean(kind):
        return rng.random() < 0.5
    if is_a.is_integer(kind):
        low = -(2 ** (kind.bit_width - 1)) if is_a.is_signed_integer(kind) else 0
        return low + rng.choice([0, 2**kind.bit_width - 1, rng.getrandbits(kind.bit_width)])
    if is_a.is_floating(kind):
        return double(rng) if kind.bit_width == 64 else rng.uniform(-1e4, 1e4)
    if is_a.is_decimal(kind):
        digits = rng.randint(1, kind.precision)
        return Decimal(f"{rng.randrange(1 - 10**digits, 10**digits)}e-{kind.scale}")
    if is_a.is_date(kind):
        return datetime.date.fromordinal(rng.randint(1, 3_652_059))
    if is_a.is_timestamp(kind):
        per_second = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}[kind.unit]
        return rng.randrange(-9 * 10**9 * per_second, 9 * 10**9 * per_second)
    if is_a.is_time(kind):
        return rng.randrange(86_400 * {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}[kind.unit])
    if is_a.is_fixed_size_binary(kind):
        return rng.randbytes(kind.byte_width)
    if kind in (pa.binary(), pa.large_binary(), pa.binary_view()):
        return rng.randbytes(rng.randrange(20))
    if is_a.is_map(kind):
        return [(str(key), value(rng, kind.item_type)) for key in range(rng.randrange(3))]
    if is_a.is_struct(kind):
        return {field.name: value(rng, field.type) for field in kind}
    if is_a.is_nested(kind):
        return [value(rng, kind.value_type) for _ in range(getattr(kind, "list_size", rng.randrange(4)))]
    return text(rng)


def table(kinds, rows, seed=1):
    rng = random.Random(seed)
    return pa.table({f"c{i}": pa.array([value(rng, kind) for _ in range(rows)], kind) for i, kind in enumerate(kinds)})


def assert_same(found, expected):
    """Casting is safe: it fails on a value that it would change."""
    assert found.column_names == expected.column_names
    for name, kind in zip(expected.column_names, expected.schema.types):
        if pa.types.is_temporal(kind) or "timestamp" in str(kind):
            assert found[name].cast(kind).equals(expected[name]), kind
        else:
            assert found[name].to_pylist() == expected[name].to_pylist(), kind


EVERYWHERE = [
    *[pa.bool_(), pa.int8(), pa.int16(), pa.int32(), pa.int64(), pa.uint8(), pa.uint16(), pa.uint32(), pa.uint64()],
    *[pa.float32(), pa.float64(), pa.decimal128(4, 1), pa.decimal128(18, 9), pa.decimal128(38, 10)],
    *[pa.string(), pa.large_string(), pa.binary(), pa.large_binary(), pa.binary(3), pa.date32()],
    *[pa.timestamp(unit, zone) for unit in ("ms", "us", "ns") for zone in (None, "Asia/Tokyo")],
    pa.dictionary(pa.int8(), pa.string()),
    pa.list_(pa.list_(pa.int32())),
    pa.large_list(pa.string()),
    pa.map_(pa.string(), pa.list_(pa.float64())),
    pa.struct([("a", pa.bool_()), ("b", pa.list_(pa.struct([("c", pa.decimal128(9, 2)), ("d", pa.string())])))]),
]
NOT_IN_ORC = [pa.time32("ms"), pa.time64("us"), pa.time64("ns"), pa.null()]


@pytest.mark.parametrize(
    "source, target, compression",
    [
        ("arrow", "parquet", "gzip"),
        ("arrow", "parquet", "zstd"),
        ("parquet", "parquet", "none"),
        ("parquet", "arrow", "zstd"),
        *[("parquet", "orc", compression) for compression in ("none", "gzip", "zstd", "snappy")],
    ],
)
def test_random_values_of_every_type_go_in_and_out(pintail, tmp_path, source, target, compression):
    expected = table(EVERYWHERE + ([] if target == "orc" else NOT_IN_ORC), 3000)
    given, written = tmp_path / f"given.{source}", tmp_path / f"written.{target}"
    (pa.parquet.write_table if source == "parquet" else pa.feather.write_feather)(expected, given)
    pintail("query", given, "-c", "from given", "-o", written, "--to-compression", compression)
    assert_same(READERS[target](written), expected)


def test_the_types_that_only_arrow_has_arrive_on_stdin(pintail):
    kinds = [pa.timestamp("s"), pa.time32("s"), pa.date64(), pa.string_view(), pa.binary_view(), pa.list_(pa.int8(), 2)]
    kinds += [pa.list_view(pa.int8())]
    expected, sink = table(kinds, 100), pa.BufferOutputStream()
    with pa.CompressedOutputStream(sink, "gzip") as packed, pa.ipc.new_stream(packed, expected.schema) as stream:
        stream.write_table(expected, 30)
    command = [*pintail.command, "query", "-", "-c", "from stdin", "--format", "arrow"]
    done = subprocess.run(command, input=sink.getvalue().to_pybytes(), capture_output=True, env=pintail.environment)
    assert done.returncode == 0, done.stderr
    assert_same(pa.ipc.open_file(done.stdout).read_all(), expected)


@pytest.mark.parametrize(
    "kind, column",
    [
        ("parquet", pa.array([Decimal("1" * 50)])),
        ("parquet", pa.array([1001], pa.timestamp("ns"))),
        ("arrow", pa.array([[Decimal("1" * 50)]])),
        ("arrow", pa.array([1001], pa.duration("ns")).dictionary_encode()),
        ("arrow", pa.array([{"a": (0, 0, 1)}], pa.struct([("a", pa.month_day_nano_interval())]))),
    ],
)
def test_a_value_that_would_change_is_refused(pintail, tmp_path, kind, column):
    given = tmp_path / f"given.{kind}"
    if kind == "parquet":
        pa.parquet.write_table(pa.table({"odd": column}), given, use_deprecated_int96_timestamps=True)
    else:
        pa.feather.write_feather(pa.table({"odd": column}), given)
    assert 'column "odd"' in pintail("query", given, "-c", "from given", code=1).stderr


def test_narrow_decimals_in_arrow_are_refused_as_such(pintail, tmp_path):
    pa.feather.write_feather(pa.table({"d": pa.array([Decimal("1.5")], pa.decimal32(5, 2))}), tmp_path / "t.arrow")
    assert "32 or 64 bits" in pintail("query", tmp_path / "t.arrow", "-c", "from t", code=1).stderr


def test_the_unit_of_a_duration_in_parquet_is_noted(pintail, tmp_path):
    pa.parquet.write_table(pa.table({"d": pa.array([5], pa.duration("ms"))}), tmp_path / "t.parquet")
    done = pintail("query", tmp_path / "t.parquet", "-tAc", "from t")
    assert done.stdout == "5\n" and "counts of milliseconds" in done.stderr


def test_orc_of_many_stripes_and_of_none(pintail, tmp_path):
    sql = "select i, if(i = 150000, null, repeat(i::varchar, 40)) s from range(200000) r(i)"
    pintail("query", "-c", sql, "-c", f"{sql} limit 0", "--format", "orc", "-o", f"{tmp_path}/")
    many, none = (pa.orc.ORCFile(tmp_path / f"results_{n}.orc") for n in (1, 2))
    assert many.nstripes > 2 and none.read().shape == (0, 2)
    assert many.read()["s"].to_pylist() == [None if i == 150000 else str(i) * 40 for i in range(200000)]
    late = pintail("query", "-c", "select timestamp '1969-12-31 23:59:59.5' t", "-o", tmp_path / "t.orc", code=1)
    assert "ORC cannot hold" in late.stderr


def test_text_formats_go_both_ways(pintail, tmp_path):
    expected = table([pa.int64(), pa.string(), pa.bool_(), pa.date32(), pa.float64()], 500)
    expected = expected.filter(expected["c0"].is_valid())
    with pa.CompressedOutputStream(tmp_path / "given.csv.zst", "zstd") as packed:
        pa.csv.write_csv(expected, packed)
    pintail("query", tmp_path / "given.csv.zst", "-c", "from given", "-o", tmp_path / "t.csv.zst")
    nulls = pa.csv.ConvertOptions(null_values=[""], strings_can_be_null=True, quoted_strings_can_be_null=False)
    lines = pa.csv.ParseOptions(newlines_in_values=True)
    assert_same(pa.csv.read_csv(tmp_path / "t.csv.zst", parse_options=lines, convert_options=nulls), expected)
    pintail("query", tmp_path / "t.csv.zst", "-c", "select c0, c1, c2 from t", "-o", tmp_path / "t.jsonl.gz")
    assert_same(pa.json.read_json(tmp_path / "t.jsonl.gz"), expected.select([0, 1, 2]))


def test_openpyxl_reads_a_workbook(pintail, tmp_path):
    sql = """select '=1+1' f, 9007199254740993 big, 12.50 n, date '2024-02-29' d, timestamp '2024-02-29 01:02:03.004' t,
        time '01:02:03' clock, true b, null gap, ' a' || chr(27) || chr(13) || '_x000D_' odd"""
    done = pintail("query", "-c", sql, "-o", tmp_path / "t.xlsx", "--to-sheet", "R&D")
    assert 'column "big"' in done.stderr
    cells = openpyxl.load_workbook(tmp_path / "t.xlsx")["R&D"][2]
    assert cells[0].data_type == "s"
    assert [unescape(cell.value) if cell.data_type == "s" else cell.value for cell in cells] == [
        *["=1+1", "9007199254740993", 12.5, datetime.datetime(2024, 2, 29)],
        *[datetime.datetime(2024, 2, 29, 1, 2, 3, 4000), datetime.time(1, 2, 3), True, None, " a\x1b\r_x000D_"],
    ]


def test_a_sheet_from_openpyxl_is_read(pintail, tmp_path):
    book = openpyxl.Workbook()
    for row in [["Report"], [], ["zip", "day", "n"], ["00501", datetime.date(2024, 4, 25), 2.5]]:
        (book["Two"] if "Two" in book else book.create_sheet("Two")).append(row)
    book.save(tmp_path / "t.xlsx")
    done = pintail("query", tmp_path / "t.xlsx", "--sheet", "two", "-c", "from t", "--csv")
    assert done.stdout == "zip,day,n\n00501,2024-04-25,2.5\n"


def inserts(pintail, tmp_path, expected, dialect):
    pa.parquet.write_table(expected, tmp_path / "given.parquet")
    pintail("query", tmp_path / "given.parquet", "-c", "from given", "-o", tmp_path / "loaded.sql", "--to-dialect", dialect)
    return (tmp_path / "loaded.sql").read_text()


def test_sqlite_reads_inserts_back(pintail, tmp_path):
    expected = table([pa.int64(), pa.float64(), pa.string(), pa.binary(), pa.decimal128(38, 2)], 20000)
    with contextlib.closing(sqlite3.connect(":memory:")) as database:
        database.executescript("create table loaded(c0, c1, c2, c3, c4);" + inserts(pintail, tmp_path, expected, "sqlite"))
        found = [(*row[:4], row[4] and Decimal(row[4])) for row in database.execute("select * from loaded")]
    assert found == [tuple(row.values()) for row in expected.to_pylist()]


def test_postgres_reads_inserts_back(pintail, tmp_path, postgres_uri):
    kinds = {
        **{"int8": pa.int64(), "float8": pa.float64(), "float4": pa.float32(), "text": pa.string(), "bytea": pa.binary()},
        **{"bool": pa.bool_(), "date": pa.date32(), "timestamptz": pa.timestamp("us", "UTC"), "time": pa.time64("us")},
        **{"text[]": pa.list_(pa.string()), "bytea[]": pa.list_(pa.binary()), "numeric": pa.decimal128(38, 10)},
    }
    expected = table(kinds.values(), 1000)
    with adbc_driver_postgresql.dbapi.connect(postgres_uri) as database, database.cursor() as cursor:
        cursor.execute(f"create temp table loaded(n serial, {', '.join(f'c{i} {kind}' for i, kind in enumerate(kinds))})")
        cursor.executescript(inserts(pintail, tmp_path, expected, "postgresql"))
        cursor.execute("select * from loaded order by n")
        found = cursor.fetch_arrow_table().drop_columns("n")
    exact = pa.array([number and Decimal(number) for number in found["c11"].to_pylist()], kinds["numeric"])
    assert_same(found.set_column(11, "c11", exact), expected)
