package dev.pintail.adbc.internal.cdriver;

import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.internal.cdata.CStruct;
import dev.pintail.adbc.internal.cdata.SchemaImport;
import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CMemory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.PartitionDescriptor;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A C driver's statement. Whatever starts new work first closes the result of the old. */
final class CStatement extends Handle implements ManagedStatement {
    private static final int PARTITIONS_SIZE = 40;
    private static final int PARTITIONS_DATA = 8;
    private static final int PARTITIONS_LENGTHS = 16;
    private static final int PARTITIONS_RELEASE = 32;

    private final Binding binding = new Binding(this);

    /** Asked for the result of an ingest, Apache's Go driver panics and is unusable from then on. */
    volatile boolean isIngest;

    CStatement(CConnection connection) {
        super(HandleKind.STATEMENT, connection, connection.lock, connection.driver, connection.allocator);
    }

    @Override
    void release() throws AdbcException {
        try {
            super.release();
        } finally {
            binding.endStream();
        }
    }

    @Override
    public void cancel() throws AdbcException {
        callAlongside(Slot.STATEMENT_CANCEL);
    }

    @Override
    @SuppressWarnings("deprecation")
    public void setOption(String key, Object value) throws AdbcException {
        set(key, value);
    }

    @Override
    public void setSqlQuery(String sql) throws AdbcException {
        try (Call call = enter()) {
            setQuery(Slot.STATEMENT_SET_SQL_QUERY, requiredText(call.arena, sql, "the SQL"));
        }
    }

    @Override
    public void setSubstraitPlan(ByteBuffer plan) throws AdbcException {
        byte[] bytes = remainingBytes(plan);
        try (Call call = enter()) {
            setQuery(Slot.STATEMENT_SET_SUBSTRAIT_PLAN, call.arena.bytes(bytes), (long) bytes.length);
        }
    }

    private void setQuery(Slot slot, Object... query) throws AdbcException {
        closeChildren();
        binding.queryChanged();
        driver.call(slot, address, query);
        isIngest = false;
    }

    static byte[] remainingBytes(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }

    @Override
    public void prepare() throws AdbcException {
        try (Call call = enter()) {
            closeChildren();
            driver.call(Slot.STATEMENT_PREPARE, address);
        }
    }

    @Override
    public Schema getParameterSchema() throws AdbcException {
        try (Call call = enter()) {
            return fetchSchema(call, Slot.STATEMENT_GET_PARAMETER_SCHEMA);
        }
    }

    @Override
    public void bind(VectorSchemaRoot batch) throws AdbcException {
        bindBatch(batch, null);
    }

    @Override
    public void bind(VectorSchemaRoot batch, DictionaryProvider dictionaries) throws AdbcException {
        bindBatch(batch, dictionaries);
    }

    private void bindBatch(VectorSchemaRoot batch, @Nullable DictionaryProvider dictionaries) throws AdbcException {
        try (Call call = enter()) {
            driver.require(Slot.STATEMENT_BIND);
            binding.set(Objects.requireNonNull(batch), dictionaries);
        }
    }

    @Override
    public void bindStream(ArrowReader reader) throws AdbcException {
        Schema schema;
        try {
            schema = reader.getVectorSchemaRoot().getSchema();
        } catch (IOException e) {
            throw Binding.readerFailed(e);
        }
        try (Call call = enter()) {
            driver.require(Slot.STATEMENT_BIND_STREAM);
            binding.set(reader, schema);
        }
    }

    @Override
    public QueryResult executeQuery() throws AdbcException {
        try (Call call = enter()) {
            if (isIngest) {
                throw AdbcException.invalidState("an ingest has no result; call executeUpdate");
            }
            closeChildren();
            CStream stream = new CStream(this, binding);
            try {
                long rows = execute(call, Slot.STATEMENT_EXECUTE_QUERY, stream.address);
                return new QueryResult(rows, stream.start());
            } catch (AdbcException | RuntimeException e) {
                stream.closeAfter(e);
                throw e;
            }
        }
    }

    @Override
    public UpdateResult executeUpdate() throws AdbcException {
        try (Call call = enter()) {
            closeChildren();
            return new UpdateResult(execute(call, Slot.STATEMENT_EXECUTE_QUERY, 0L));
        }
    }

    /** Returns the number of affected rows, or -1. */
    private long execute(Call call, Slot slot, Object... outputs) throws AdbcException {
        driver.require(slot);
        long rows = call.arena.allocate(Long.BYTES);
        putLong(rows, -1);
        try {
            binding.send(call.arena);
            driver.call(slot, address, append(outputs, rows));
        } catch (AdbcException e) {
            binding.checkReader();
            throw e;
        }
        binding.checkReader();
        return getLong(rows);
    }

    @Override
    public Schema executeSchema() throws AdbcException {
        try (Call call = enter()) {
            driver.require(Slot.STATEMENT_EXECUTE_SCHEMA);
            closeChildren();
            binding.sendBatch(call.arena);
            return fetchSchema(call, Slot.STATEMENT_EXECUTE_SCHEMA);
        }
    }

    @Override
    public PartitionResult executePartitioned() throws AdbcException {
        try (Call call = enter()) {
            closeChildren();
            long schema = call.arena.allocate(CStruct.SCHEMA_SIZE);
            long partitions = call.arena.allocate(PARTITIONS_SIZE);
            try {
                long rows = execute(call, Slot.STATEMENT_EXECUTE_PARTITIONS, schema, partitions);
                List<PartitionDescriptor> descriptors = new ArrayList<>();
                for (long i = 0; i < getLong(partitions); i++) {
                    long data = getLong(getLong(partitions + PARTITIONS_DATA) + i * Long.BYTES);
                    long length = getLong(getLong(partitions + PARTITIONS_LENGTHS) + i * Long.BYTES);
                    descriptors.add(new PartitionDescriptor(ByteBuffer.wrap(CMemory.bytes(data, length))));
                }
                return new PartitionResult(SchemaImport.take(schema), rows, descriptors);
            } finally {
                CStruct.release(schema, CStruct.SCHEMA_RELEASE);
                CStruct.release(partitions, PARTITIONS_RELEASE);
            }
        }
    }

    @Override
    public Iterator<PartitionResult> pollPartitioned() throws AdbcException {
        return new PartitionPoll(this);
    }

    @Override
    public double getProgress() throws AdbcException {
        return progress("adbc.statement.exec.progress");
    }

    @Override
    public double getMaxProgress() throws AdbcException {
        return progress("adbc.statement.exec.max_progress");
    }

    private double progress(String key) throws AdbcException {
        try (Arena arena = new Arena()) {
            long value = arena.allocate(Double.BYTES);
            callAlongside(Slot.STATEMENT_GET_OPTION_DOUBLE, optionName(arena, key), value);
            return Double.longBitsToDouble(getLong(value));
        }
    }
}
