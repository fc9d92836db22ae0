package dev.pintail.embedded.files;

import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.vector.DurationVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntervalMonthDayNanoVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.jspecify.annotations.Nullable;

/** The Arrow types and values that DuckDB would change or does not take. */
final class ArrowMisfits {
    private ArrowMisfits() {}

    /** What to call the first kind that is anywhere in the column, or null. */
    static @Nullable String in(FieldVector vector, DictionaryProvider dictionaries) {
        ArrowType type = vector.getField().getType();
        if (type instanceof ArrowType.Decimal decimal && (decimal.getBitWidth() > 128 || decimal.getScale() < 0)) {
            return decimal.getScale() < 0 ? "decimals of negative scale" : "256-bit decimals";
        }
        if (type instanceof ArrowType.FloatingPoint number && number.getPrecision() == FloatingPointPrecision.HALF) {
            return "16-bit floats";
        }
        if (hasNanoseconds(vector)) {
            return "intervals with nanoseconds";
        }
        List<FieldVector> inner = new ArrayList<>(vector.getChildrenFromFields());
        DictionaryEncoding encoding = vector.getField().getDictionary();
        if (encoding != null) {
            inner.add(dictionaries.lookup(encoding.getId()).getVector());
        }
        for (FieldVector part : inner) {
            String misfit = in(part, dictionaries);
            if (misfit != null) {
                return misfit;
            }
        }
        return null;
    }

    private static boolean hasNanoseconds(FieldVector vector) {
        boolean durations = vector.getField().getType() instanceof ArrowType.Duration duration
                && duration.getUnit() == TimeUnit.NANOSECOND;
        int count = durations || vector instanceof IntervalMonthDayNanoVector ? vector.getValueCount() : 0;
        for (int row = 0; row < count; row++) {
            long nanoseconds = durations
                    ? DurationVector.get(vector.getDataBuffer(), row)
                    : IntervalMonthDayNanoVector.getNanoseconds(vector.getDataBuffer(), row);
            if (nanoseconds % 1000 != 0 && !vector.isNull(row)) {
                return true;
            }
        }
        return false;
    }
}
