package dev.pintail.data.json;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.rows.Columns;
import dev.pintail.data.rows.RowPipeline;
import java.io.IOException;

/** A compact object for each row. */
public final class JsonWriter implements ResultWriter {
    private final boolean array;

    private JsonWriter(boolean array) {
        this.array = array;
    }

    /** One JSON array. */
    public static JsonWriter array() {
        return new JsonWriter(true);
    }

    /** JSON Lines. */
    public static JsonWriter lines() {
        return new JsonWriter(false);
    }

    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        var format = new JsonFormat(Columns.names(rows.schema()), array, options);
        RowPipeline.write(rows, format, destination.stream());
    }
}
