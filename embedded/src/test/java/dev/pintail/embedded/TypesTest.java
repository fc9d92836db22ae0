package dev.pintail.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.ManagedStatement;
import java.util.List;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypesTest extends DuckDbFixture {
    private static final String UNIONS = """
            select u, [u] as l, {'u': u} as s from (
                select case i % 3 when 0 then union_value(a := i)::union(a bigint, b bigint, c text)
                    when 1 then union_value(b := -i) else union_value(c := 'x' || i) end as u from range(4) t(i))""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select * exclude (tuple) from test_all_types()",
                UNIONS,
                "select ['a'::enum('a','b')] l, {'x': 'c'::enum('c'), 'y': 'e'::enum('d','e')} s, union_value(e := 'g'::enum('f','g')) u",
                "select {'n': null, 'f': [1, 2]::int[2], 'h': 1::hugeint} s, [null] l, map {'k': [true]} m",
                "select i, 'é🦆' || i as \"naïve 🦆\", if(i % 7 = 0, null, [i, null]) l from range(5000) t(i)",
            })
    void valuesSurviveTheWayOutAndBackIn(String sql) throws Exception {
        try (ArrowReader reader = query(database.connect(), sql);
                ManagedStatement ingest = connection.bulkIngest("copy", BulkIngestMode.CREATE)) {
            ingest.bindStream(reader);
            ingest.executeUpdate();
        }
        String asText = "select concat_ws('|', *columns(*)) from (select coalesce(columns(*)::text, 'null') from (%s))";
        assertThat(column(asText.formatted("from copy"))).isNotEmpty().isEqualTo(column(asText.formatted(sql)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set arrow_output_version='1.5'; set produce_arrow_string_view=true; set arrow_output_list_view=true",
                "set arrow_large_buffer_size=true"
            })
    void otherLayoutsGiveTheSameValues(String settings) throws Exception {
        String sql =
                "select {'d': (i - 2.5)::decimal(4,1), 'e': (-i)::decimal(12,2), 't': repeat('ab', i * 4), 'l': range(i)} from range(4) t(i)";
        List<String> expected = column(sql);
        update(settings);
        assertThat(column(sql)).isEqualTo(expected);
    }

    @Test
    void extensionTypesKeepTheirMetadata() throws Exception {
        Field field = query("select uuid() as u")
                .getVectorSchemaRoot()
                .getSchema()
                .getFields()
                .get(0);
        assertThat(field.getType()).isEqualTo(new ArrowType.FixedSizeBinary(16));
        assertThat(field.getMetadata()).containsEntry("ARROW:extension:name", "arrow.uuid");
    }

    @Test
    void unionMembersOfOneTypeStayApartInCopiesAndSlices() throws Exception {
        ArrowReader reader = query(UNIONS);
        reader.loadNextBatch();
        VectorSchemaRoot root = reader.getVectorSchemaRoot();
        assertThat(((ArrowType.Union) root.getVector(0).getField().getType()).getTypeIds())
                .containsExactly(0, 1, 2);
        try (VectorSchemaRoot copy = VectorSchemaRoot.create(root.getSchema(), allocator);
                ArrowRecordBatch buffers = new VectorUnloader(root).getRecordBatch();
                VectorSchemaRoot slice = root.slice(1, 2)) {
            new VectorLoader(copy).load(buffers);
            assertThat(texts(copy.getVector(0))).containsExactly("0", "-1", "x2", "3");
            assertThat(texts(slice.getVector(0))).containsExactly("-1", "x2");
            assertThat(texts(slice.getVector(1))).containsExactly("[-1]", "[\"x2\"]");
            assertThat(texts(slice.getVector(2))).containsExactly("{\"u\":-1}", "{\"u\":\"x2\"}");
        }
    }

    @Test
    void repeatedColumnNamesKeepTheirValues() throws Exception {
        ArrowReader reader = query("select 1 as a, 2 as a, 'x' as A");
        reader.loadNextBatch();
        List<FieldVector> vectors = reader.getVectorSchemaRoot().getFieldVectors();
        assertThat(vectors)
                .extracting(vector -> vector.getName() + vector.getObject(0))
                .containsExactly("a1", "a2", "Ax");
    }

    @Test
    void aCommentAloneHasNoColumnsAndNoRows() throws Exception {
        ArrowReader reader = query("-- nothing");
        assertThat(reader.getVectorSchemaRoot().getSchema().getFields()).isEmpty();
        assertThat(reader.loadNextBatch()).isFalse();
    }
}
