package dev.pintail.postgres.write;

import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.values.ColumnValues;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.wire.Backend;
import dev.pintail.postgres.wire.Bytes;
import dev.pintail.postgres.wire.CopyIn;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.jspecify.annotations.Nullable;

/** Streams bound data into a table: by binary COPY, or by text COPY if the server has to read some column as text. */
public final class CopyWriter {
    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', -1, '\r', '\n', 0};

    private final List<String> names;
    private final List<PgType> types;
    private final BoundData data;
    private final List<TextValues> texts = new ArrayList<>();
    private long rowsBefore;

    /** There is a name and a type for each of the data's columns. */
    public CopyWriter(List<String> names, List<PgType> types, BoundData data) {
        this.names = names;
        this.types = types;
        this.data = data;
    }

    /** Returns the number of rows stored. {@code target} is the table and its list of columns, as SQL. */
    public long write(Backend backend, String target) throws AdbcException {
        boolean binary = true;
        for (int i = 0; i < types.size(); i++) {
            binary &= BinaryValues.suffices(data.fields().get(i), data.dictionaries(), types.get(i));
        }
        if (!binary) {
            prepareTexts(backend);
        }
        try (CopyIn copy = new CopyIn(backend, "COPY " + target + " FROM STDIN" + (binary ? " (FORMAT binary)" : ""))) {
            if (binary) {
                copy.out().add(SIGNATURE);
                copy.out().addLong(0);
            }
            while (data.nextBatch()) {
                writeBatch(data.batch(), copy, binary);
                rowsBefore += data.batch().getRowCount();
            }
            if (binary) {
                copy.out().addShort(-1);
            }
            return copy.finish();
        }
    }

    private void prepareTexts(Backend backend) throws AdbcException {
        String coin = backend.ask("select pg_catalog.substring(0::pg_catalog.money::text, '0(?:\\D0+)?')")
                .get(0)
                .text(0);
        for (int i = 0; i < types.size(); i++) {
            String origin = data.fields().get(i).getMetadata().get(PgType.METADATA_KEY);
            texts.add(new TextValues(types.get(i).name().equals(origin), coin));
        }
    }

    private void writeBatch(VectorSchemaRoot batch, CopyIn copy, boolean binary) throws AdbcException {
        int count = types.size();
        List<ValueType> sources = data.types();
        ColumnValues[] values = new ColumnValues[count];
        @Nullable Shortcut[] shortcuts = new Shortcut[count];
        FieldVector[] vectors = batch.getFieldVectors().toArray(FieldVector[]::new);

        for (int i = 0; i < count; i++) {
            values[i] = ColumnValues.of(vectors[i], data.dictionaries());
            shortcuts[i] = binary && vectors[i].getValueCount() >= batch.getRowCount()
                    ? Shortcut.of(vectors[i], sources.get(i), types.get(i))
                    : null;
        }
        Bytes out = copy.out();
        for (int row = 0; row < batch.getRowCount(); row++) {
            if (binary) {
                writeBinaryRow(shortcuts, values, row, out);
            } else {
                writeTextRow(values, row, out);
            }
            copy.sendIfFull();
        }
    }

    private void writeBinaryRow(@Nullable Shortcut[] shortcuts, ColumnValues[] values, int row, Bytes out)
            throws AdbcException {
        out.addShort(values.length);
        for (int i = 0; i < values.length; i++) {

            Shortcut shortcut = shortcuts[i];
            if (shortcut == null || !shortcut.write(row, out)) {
                Object value = values[i].get(row);
                try {
                    BinaryValues.writeSized(types.get(i), value, out);
                } catch (Misfit e) {
                    throw refusal(e, i, row, value);
                }
            }
        }
    }

    private void writeTextRow(ColumnValues[] values, int row, Bytes out) throws AdbcException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i].get(row);
            try {
                String text = texts.get(i).of(types.get(i), value);
                out.addText(text == null ? "\\N" : escaped(text));
            } catch (Misfit e) {
                throw refusal(e, i, row, value);
            }
            out.addByte(i + 1 < values.length ? '\t' : '\n');
        }
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }

    private AdbcException refusal(Misfit misfit, int column, int row, @Nullable Object value) throws AdbcException {
        String place = "column \"" + names.get(column) + "\", row " + (rowsBefore + row + 1);
        return Parameters.refusal(place, types.get(column), value, misfit);
    }
}
