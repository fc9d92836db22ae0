package dev.pintail.driverkit.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.DateMilliVector;
import org.apache.arrow.vector.Decimal256Vector;
import org.apache.arrow.vector.DurationVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float2Vector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.IntervalDayVector;
import org.apache.arrow.vector.LargeVarBinaryVector;
import org.apache.arrow.vector.LargeVarCharVector;
import org.apache.arrow.vector.TimeMilliVector;
import org.apache.arrow.vector.TimeStampSecVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.ViewVarCharVector;
import org.apache.arrow.vector.complex.LargeListVector;
import org.apache.arrow.vector.complex.ListViewVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The layouts that DuckDB does not produce. SQLite's IngestTest has all that it does. */
class ColumnValuesTest {
    private final BufferAllocator allocator = new RootAllocator();

    @AfterEach
    void nothingIsLeft() {
        allocator.close();
    }

    /** Fills row 1 of a new vector, and returns its exact text. Row 0 must read as null. */
    private <V extends FieldVector> String text(V vector, Consumer<V> fill) throws Exception {
        try (vector) {
            vector.allocateNew();
            fill.accept(vector);
            vector.setValueCount(2);
            ColumnValues values = ColumnValues.of(vector, new DictionaryProvider.MapDictionaryProvider());
            assertThat(values.get(0)).isNull();
            return ExactText.of(values.get(1));
        }
    }

    @Test
    void largeAndViewLayouts() throws Exception {
        byte[] bytes = "longer than twelve ż".getBytes(UTF_8);
        assertThat(text(new LargeVarCharVector("v", allocator), v -> v.setSafe(1, bytes)))
                .isEqualTo("longer than twelve ż");
        assertThat(text(new ViewVarCharVector("v", allocator), v -> v.setSafe(1, bytes)))
                .isEqualTo("longer than twelve ż");
        assertThat(text(new LargeVarBinaryVector("v", allocator), v -> v.setSafe(1, new byte[] {-1, 0})))
                .isEqualTo("ff00");
        assertThat(text(LargeListVector.empty("v", allocator), v -> {
                    IntVector items = v.<IntVector>addOrGetVector(FieldType.nullable(new ArrowType.Int(32, true)))
                            .getVector();
                    items.setSafe((int) v.startNewValue(1), 7);
                    v.endValue(1, 2);
                }))
                .isEqualTo("[7,null]");
        assertThat(text(ListViewVector.empty("v", allocator), v -> {
                    IntVector items = v.<IntVector>addOrGetVector(FieldType.nullable(new ArrowType.Int(32, true)))
                            .getVector();
                    items.setSafe(v.startNewValue(1), 7);
                    v.endValue(1, 1);
                }))
                .isEqualTo("[7]");
    }

    @Test
    void rareNumbersAndTimes() throws Exception {
        BigDecimal wide = new BigDecimal("-" + "9".repeat(70) + ".25");
        assertThat(text(new Decimal256Vector("v", allocator, 76, 2), v -> v.setSafe(1, wide)))
                .isEqualTo(wide.toPlainString());
        assertThat(text(new Float2Vector("v", allocator), v -> v.setSafeWithPossibleTruncate(1, 1.5f)))
                .isEqualTo("1.5");
        assertThat(text(new DateMilliVector("v", allocator), v -> v.setSafe(1, -86_400_000L)))
                .isEqualTo("1969-12-31");
        assertThat(text(new TimeMilliVector("v", allocator), v -> v.setSafe(1, 61_010)))
                .isEqualTo("00:01:01.01");
        assertThat(text(new IntervalDayVector("v", allocator), v -> v.setSafe(1, 2, -500)))
                .isEqualTo("P0M2DT-0.5S");
        FieldType seconds = FieldType.nullable(new ArrowType.Duration(TimeUnit.SECOND));
        assertThat(text(new DurationVector("v", seconds, allocator), v -> v.setSafe(1, 90L)))
                .isEqualTo("P0M0DT1M30S");
    }

    @Test
    void whatNoJavaValueHoldsIsRefused() {
        assertThatThrownBy(() -> text(new TimeStampSecVector("far", allocator), v -> v.setSafe(1, 1L << 62)))
                .hasMessageContaining("column far");
        assertThatThrownBy(() -> text(new VarCharVector("v", allocator), v -> v.setSafe(1, new byte[] {-1})))
                .hasMessageContaining("UTF-8");
    }
}
