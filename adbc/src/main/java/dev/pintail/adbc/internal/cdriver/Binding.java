package dev.pintail.adbc.internal.cdriver;

import dev.pintail.adbc.internal.cdata.BatchExport;
import dev.pintail.adbc.internal.cdata.CStruct;
import dev.pintail.adbc.internal.cdata.SchemaExport;
import dev.pintail.adbc.internal.cdata.StreamExport;
import dev.pintail.adbc.internal.ffi.Arena;
import java.io.IOException;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** The data bound to a statement, which goes to the driver just before each execution. Guarded by the call lock. */
final class Binding {
    private final Handle statement;
    private @Nullable VectorSchemaRoot batch;
    private @Nullable DictionaryProvider dictionaries;
    private @Nullable ArrowReader reader;
    private @Nullable Schema readerSchema;
    private @Nullable StreamExport export;
    private boolean sent;

    Binding(Handle statement) {
        this.statement = statement;
    }

    void set(VectorSchemaRoot newBatch, @Nullable DictionaryProvider newDictionaries) {
        forget();
        batch = newBatch;
        dictionaries = newDictionaries;
    }

    void set(ArrowReader newReader, Schema schema) {
        forget();
        reader = newReader;
        readerSchema = schema;
    }

    /** Data that has been used belongs to the old query; data bound in advance waits for the new one. */
    void queryChanged() {
        if (sent) {
            forget();
        }
    }

    private void forget() {
        batch = null;
        dictionaries = null;
        reader = null;
        sent = false;
    }

    /** Sends a batch anew each time, and a stream once. */
    void send(Arena arena) throws AdbcException {
        endStream();
        sendBatch(arena);
        if (reader != null && readerSchema != null) {
            // Some drivers ignore a failure to get the schema, so it is tried here first.
            long schema = arena.allocate(CStruct.SCHEMA_SIZE);
            SchemaExport.write(readerSchema, reader, schema);
            CStruct.release(schema, CStruct.SCHEMA_RELEASE);
            long stream = arena.allocate(CStruct.STREAM_SIZE);
            export = new StreamExport(reader, readerSchema, statement.lock, stream);
            reader = null;
            statement.driver.call(Slot.STATEMENT_BIND_STREAM, statement.address, stream);
        }
    }

    void sendBatch(Arena arena) throws AdbcException {
        if (batch == null) {
            return;
        }
        sent = true;
        long schema = arena.allocate(CStruct.SCHEMA_SIZE);
        long array = arena.allocate(CStruct.ARRAY_SIZE);
        try {
            SchemaExport.write(batch.getSchema(), dictionaries, schema);
            BatchExport.write(batch.getSchema().getFields(), batch, dictionaries, array);
            statement.driver.call(Slot.STATEMENT_BIND, statement.address, array, schema);
        } finally {
            // Whatever the driver took over is marked as released.
            CStruct.release(array, CStruct.ARRAY_RELEASE);
            CStruct.release(schema, CStruct.SCHEMA_RELEASE);
        }
    }

    /** Throws what the bound reader threw, which says more than the driver's account of it, if there is one at all. */
    void checkReader() throws AdbcException {
        Throwable failure = export == null ? null : export.failure();
        if (failure != null) {
            throw readerFailed(failure);
        }
    }

    static AdbcException readerFailed(Throwable failure) {
        Throwable origin = failure instanceof IOException && failure.getCause() != null ? failure.getCause() : failure;
        String message = StreamExport.describe(failure);
        return origin instanceof AdbcException known
                ? new AdbcException(
                        message,
                        failure,
                        known.getStatus(),
                        known.getSqlState(),
                        known.getVendorCode(),
                        known.getDetails())
                : new AdbcException(message, failure, AdbcStatusCode.IO, null, 0);
    }

    /** After this the driver cannot reach the reader. */
    void endStream() {
        if (export != null) {
            export.close();
            export = null;
        }
    }
}
