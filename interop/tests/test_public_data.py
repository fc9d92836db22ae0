"""Other people's files give their known answers, and PyArrow reads what Pintail writes."""

import pyarrow.feather
import pyarrow.orc
import pyarrow.parquet
import pytest


def test_penguins(pintail, shared_data):
    sql = "select split_part(Species, ' ', 1), count(*) from penguins_raw group by 1 order by 2 desc"
    done = pintail("query", shared_data / "penguins_raw.csv", "-tAc", sql)
    assert done.stdout == "Adelie|152\nGentoo|124\nChinstrap|68\n"


@pytest.mark.parametrize(
    "kind, read",
    [("parquet", pyarrow.parquet.read_table), ("arrow", pyarrow.feather.read_table), ("orc", pyarrow.orc.read_table)],
)
def test_every_parquet_file_is_written_again_with_its_values(pintail, shared_data, tmp_path, kind, read):
    sources = sorted((shared_data / "parquet").glob("*.parquet"))
    assert len(sources) >= 6
    sql = ";".join(f'from "{source.stem}"' for source in sources)
    pintail("query", *sources, "-c", sql, "--format", kind, "-o", tmp_path)
    for number, source in enumerate(sources, 1):
        expected = pyarrow.parquet.read_table(source).to_pylist()
        assert read(tmp_path / f"results_{number}.{kind}").to_pylist() == expected, source.name
