"""PyArrow and Apache's ORC library read the files that --to-option shapes, and skip no row that they should find."""

import pyarrow as pa
import pyarrow.feather
import pyarrow.orc
import pyorc
import pytest

# The last groups of `late` and `never` have no values, and those of `long` no minimum or maximum.
SQL = """select i, (hash(i) >> 1)::bigint - 4611686018427387904 h, if(i % 3 = 0, null, i % 5 = 0) b, (i % 100)::tinyint y,
    if(i % 11 = 0, null, 'é🦆' || i // 700) few, md5(i::varchar) many, if(i < 4321, i / 7, null) late, null::varchar never,
    repeat('x', if(i % 4000 = 0, 2000, 0)) long, date '1960-01-01' + i::int d, (i / 8)::decimal(12, 3) m,
    timestamp '2001-01-01' + to_microseconds(i * 1001) t, [{'k': 'v' || j, 'f': j % 2 = 0} for j in range(i % 4)] l
from range(20000) r(i)"""


def written(pintail, path, compression, **options):
    flags = [part for key, value in options.items() for part in ("--to-option", f"{key}={value}")]
    pintail("query", "-c", SQL, "-o", path, "--to-compression", compression, *flags)
    return path


@pytest.fixture(scope="module")
def expected(pintail, tmp_path_factory):
    return pa.feather.read_table(written(pintail, tmp_path_factory.mktemp("plain") / "t.arrow", "none")).to_pylist()


@pytest.mark.parametrize(("compression", "options"), [("lz4", {}), ("zstd", {"compression_level": 9})])
def test_arrow_in_chunks(pintail, tmp_path, expected, compression, options):
    path = written(pintail, tmp_path / "t.arrow", compression, chunksize=15000, **options)
    found = pa.feather.read_table(path)
    assert [len(chunk) for chunk in found["i"].chunks] == [15000, 5000]
    assert found.to_pylist() == expected and path.stat().st_size < found.nbytes * 0.9


@pytest.mark.parametrize(("compression", "version", "share"), [("lz4", "0.12", 0.5), ("none", "0.11", 0)])
def test_orc_with_an_index(pintail, tmp_path, expected, compression, version, share):
    layout = {"stripe_size": 700_000, "compression_block_size": 4096, "row_index_stride": 1001, "file_version": version}
    filters = {"bloom_filter_columns": "h, few,many,d", "bloom_filter_fpp": 0.0001}
    path = written(pintail, tmp_path / "t.orc", compression, dictionary_key_size_threshold=share, **layout, **filters)
    file = pa.orc.ORCFile(path)
    assert (file.file_version, file.row_index_stride) == (version, 1001) and file.nstripes > 1
    assert file.read().to_pylist() == expected
    with path.open("rb") as stream:
        # This reader cannot skip nothing but empty texts, even in its own files.
        names = tuple(name for name in expected[0] if name not in ("never", "long"))
        rows = pyorc.Reader(stream, column_names=names).read()
        reader = pyorc.Reader(stream, column_names=names)
        for row in range(19999, 0, -777):
            reader.seek(row)
            assert reader.read(20) == rows[row : row + 20]
        kinds = {"i": "LONG", "h": "LONG", "few": "STRING", "many": "STRING", "d": "DATE"}
        for name, kind in kinds.items():
            for row in range(1, 20000, 1100):
                column = pyorc.predicates.PredicateColumn(pyorc.TypeKind[kind], name)
                wanted = expected[row][name]
                found = pyorc.Reader(stream, column_names=(name,), predicate=column == wanted).read()
                assert (wanted,) in found and len(found) <= 3003, (name, row)
