"""Other people's files give their known answers, and PyArrow reads what Pintail writes."""

import pyarrow.feather
import pyarrow.parquet
import pytest


def test_penguins(pintail, shared_data):
    sql = "select split_part(Species, ' ', 1), count(*) from penguins_raw group by 1 order by 2 desc"
    done = pintail("query", shared_data / "penguins_raw.csv", "-tAc", sql)
    assert done.stdout == "Adelie|152\nGentoo|124\nChinstrap|68\n"


@pytest.mark.parametrize(
    "name", ["alltypes_plain", "delta_binary_packed", "fixed_length_decimal", "list_columns", "nullable.impala"]
)
@pytest.mark.parametrize("kind, read", [("parquet", pyarrow.parquet.read_table), ("arrow", pyarrow.feather.read_table)])
def test_a_parquet_file_is_written_again_with_its_values(pintail, shared_data, tmp_path, name, kind, read):
    source, written = shared_data / "parquet" / f"{name}.parquet", tmp_path / f"again.{kind}"
    pintail("query", source, "-c", f'from "{name}"', "-o", written)
    assert read(written).to_pylist() == pyarrow.parquet.read_table(source).to_pylist()
