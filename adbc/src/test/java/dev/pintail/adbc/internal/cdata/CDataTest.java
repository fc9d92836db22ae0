package dev.pintail.adbc.internal.cdata;

import static dev.pintail.adbc.Sql.failure;
import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.DuckDbLibrary;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.NativeDriver;
import dev.pintail.adbc.Sql;
import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CMemory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.complex.RunEndEncodedVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.util.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports batches, turns them into slices by setting the array's offset, and imports them again. */
class CDataTest {
    private static final ArrowType INT = new ArrowType.Int(32, true);

    private final BufferAllocator allocator = new RootAllocator();

    @AfterEach
    void nothingIsLeft() {
        allocator.close();
        assertThat(Exports.liveCount()).isZero();
    }

    private ImportedVectors slice(VectorSchemaRoot batch, DictionaryProvider dictionaries, int offset, int length)
            throws AdbcException {
        try (Arena arena = new Arena()) {
            long schema = arena.allocate(CStruct.SCHEMA_SIZE);
            long array = CMemory.allocate(CStruct.ARRAY_SIZE);
            SchemaExport.write(batch.getSchema(), dictionaries, schema);
            ImportedVectors vectors = new ImportedVectors(schema, allocator);
            BatchExport.write(batch.getSchema().getFields(), batch, dictionaries, array);
            // Half of the offset goes on the batch and half on each column, since producers use both.
            putLong(array + CStruct.ARRAY_OFFSET, offset / 2);
            putLong(array + CStruct.ARRAY_LENGTH, length);
            for (int i = 0; i < batch.getFieldVectors().size(); i++) {
                long column = CStruct.element(array + CStruct.ARRAY_CHILDREN, i);
                putLong(column + CStruct.ARRAY_OFFSET, offset - offset / 2);
                putLong(column + CStruct.ARRAY_LENGTH, getLong(column + CStruct.ARRAY_LENGTH) - (offset - offset / 2));
            }
            vectors.load(array);
            return vectors;
        }
    }

    private void assertSlicesMatch(VectorSchemaRoot batch, DictionaryProvider dictionaries) throws AdbcException {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            int offset = random.nextInt(batch.getRowCount() + 1);
            int length = random.nextInt(batch.getRowCount() - offset + 1);
            ImportedVectors slice = slice(batch, dictionaries, offset, length);
            assertThat(slice.root().getRowCount()).isEqualTo(length);
            for (int i = 0; i < batch.getFieldVectors().size(); i++) {
                assertThat(values(slice.root().getVector(i), 0, length))
                        .as("%s from %d", batch.getVector(i).getName(), offset)
                        .isEqualTo(values(batch.getVector(i), offset, length));
            }
            slice.clear();
        }
    }

    private static List<String> values(FieldVector vector, int offset, int length) {
        List<String> values = new ArrayList<>();
        for (int i = offset; i < offset + length; i++) {
            Object value = vector.getObject(i);
            values.add(value instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(value));
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select 1",
                "set arrow_large_buffer_size = true",
                "set arrow_output_version = '1.5'; set produce_arrow_string_view = true; set arrow_output_list_view = true"
            })
    void slicesOfEveryLayout(String settings) throws Exception {
        String sql = """
                select if(hash(i, 1) % 4 = 0, null, columns(*)) from (select i, hash(i) % 2 = 0 b, repeat('é', i) t,
                    encode(t) bl, i / 3 d, (-i)::decimal(9, 2) c, range(i % 4) l, [i, -i]::int[2] f, {'a': t, 'b': [b], 'n': null} s,
                    map {i: t} m, null n, ['x', 'y'][i % 2 + 1]::enum('x', 'y') e, to_days(i::int) iv,
                    if(i % 2 = 0, union_value(p := i)::union(p bigint, q bigint), union_value(q := -i)) u
                from range(41) r(i))""";
        try (ManagedDatabase database = NativeDriver.load(DuckDbLibrary.PATH.toString(), DuckDbLibrary.ENTRYPOINT)
                .open(Map.of(), allocator)) {
            ManagedConnection connection = database.connect();
            Sql.update(connection, settings);
            ArrowReader reader = Sql.statement(connection, sql).executeQuery().getReader();
            assertThat(reader.loadNextBatch()).isTrue();
            assertSlicesMatch(reader.getVectorSchemaRoot(), reader);
        }
    }

    @Test
    void slicesOfDenseUnionsAndRuns() throws Exception {
        Field unionField = new Field(
                "u",
                FieldType.nullable(new ArrowType.Union(UnionMode.Dense, new int[] {5, 2})),
                List.of(Field.nullable("i", INT), Field.nullable("t", ArrowType.Utf8.INSTANCE)));
        Field runField = new Field(
                "r",
                FieldType.notNullable(ArrowType.RunEndEncoded.INSTANCE),
                List.of(Field.notNullable("run_ends", INT), Field.nullable("values", INT)));
        try (DenseUnionVector union = (DenseUnionVector) unionField.createVector(allocator);
                RunEndEncodedVector runs = (RunEndEncodedVector) runField.createVector(allocator)) {
            union.allocateNew();
            for (int i = 0; i < 10; i++) {
                ((IntVector) union.getVectorByType((byte) 5)).setSafe(i, i);
                ((VarCharVector) union.getVectorByType((byte) 2)).setSafe(i, new Text("t" + i));
                for (int row : new int[] {2 * i, 2 * i + 1}) {
                    union.setTypeId(row, (byte) (row % 2 == 0 ? 5 : 2));
                    union.setOffset(row, i);
                }
            }
            for (int i = 0; i < 4; i++) {
                ((IntVector) runs.getRunEndsVector()).setSafe(i, 5 * (i + 1));
                ((IntVector) runs.getValuesVector()).setSafe(i, -i);
            }
            runs.getChildrenFromFields().forEach(child -> child.setValueCount(4));
            VectorSchemaRoot batch = new VectorSchemaRoot(List.of(unionField, runField), List.of(union, runs));
            batch.setRowCount(20);
            assertSlicesMatch(batch, null);
        }
    }

    @Test
    void structsKeepChildrenWhoseNamesRepeatOrDifferInCase() throws Exception {
        List<Field> children = List.of(Field.nullable("a", INT), Field.nullable("a", INT), Field.nullable("A", INT));
        Field field = new Field(
                "s", PositionalFieldType.of(true, ArrowType.Struct.INSTANCE, null, Map.of(), children), children);
        try (StructVector struct = (StructVector) field.createVector(allocator)) {
            struct.setIndexDefined(1);
            for (int i = 0; i < 3; i++) {
                ((IntVector) struct.getChildrenFromFields().get(i)).setSafe(1, i);
            }
            struct.setValueCount(2);
            ImportedVectors imported = slice(VectorSchemaRoot.of(struct), null, 0, 2);
            try (VectorSchemaRoot second = imported.root().slice(1)) {
                assertThat(second.getVector(0).isNull(0)).isFalse();
                assertThat(second.getVector(0).getChildrenFromFields())
                        .extracting(child -> child.getObject(0))
                        .containsExactly(0, 1, 2);
            }
            imported.clear();
        }
    }

    @Test
    void offsetsThatLeadOutsideTheDataAreNotExported() {
        try (VarCharVector text = new VarCharVector("t", allocator)) {
            text.setSafe(0, new Text("a"));
            text.setSafe(1, new Text("b"));
            text.setValueCount(2);
            text.getOffsetBuffer().setInt(4, 1 << 30);
            assertThat(failure(AdbcStatusCode.INVALID_ARGUMENT, () -> slice(VectorSchemaRoot.of(text), null, 0, 2)))
                    .hasMessage("cannot bind: 't' has offsets that decrease");
        }
    }

    @Test
    void aColumnShorterThanItsBatchIsNotImported() {
        try (IntVector numbers = new IntVector("n", allocator)) {
            numbers.setValueCount(2);
            assertThat(failure(AdbcStatusCode.INVALID_DATA, () -> slice(VectorSchemaRoot.of(numbers), null, 0, 3)))
                    .hasMessageContaining("'n' has fewer values");
        }
    }
}
