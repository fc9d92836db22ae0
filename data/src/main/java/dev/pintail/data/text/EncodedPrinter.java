package dev.pintail.data.text;

import org.apache.arrow.vector.BaseIntVector;

/** Encodings in which a row points at a value in another vector. */
abstract class EncodedPrinter extends Printer {
    final Printer values;

    EncodedPrinter(Printer values) {
        this.values = values;
    }

    abstract int index(int row);

    @Override
    boolean isNull(int row) {
        return values.isNull(index(row));
    }

    @Override
    final void append(int row, Utf8Buffer out) {
        values.append(index(row), out);
    }

    @Override
    final void appendJson(int row, Utf8Buffer out) {
        values.appendJson(index(row), out);
    }

    @Override
    final boolean isPlain() {
        return values.isPlain();
    }

    @Override
    final boolean isNested() {
        return values.isNested();
    }

    static final class Indexed extends EncodedPrinter {
        private final BaseIntVector indices;

        Indexed(BaseIntVector indices, Printer dictionary) {
            super(dictionary);
            this.indices = indices;
        }

        @Override
        int index(int row) {
            return Math.toIntExact(indices.getValueAsLong(row));
        }

        @Override
        boolean isNull(int row) {
            return indices.isNull(row) || super.isNull(row);
        }
    }

    static final class Runs extends EncodedPrinter {
        private final BaseIntVector ends;

        Runs(BaseIntVector ends, Printer values) {
            super(values);
            this.ends = ends;
        }

        @Override
        int index(int row) {
            int low = 0;
            int high = ends.getValueCount() - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (ends.getValueAsLong(middle) > row) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }
}
