package dev.pintail.flightsql.driver;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import dev.pintail.driverkit.SqlErrors;
import dev.pintail.flightsql.rpc.IpcMessages;
import dev.pintail.flightsql.rpc.Operation;
import dev.pintail.flightsql.rpc.Session;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.util.Text;
import org.jspecify.annotations.Nullable;

/** Flight SQL's small questions and actions, each answered in full. */
record Commands(Session session, BufferAllocator allocator) {
    /** Every row of a metadata command: text as {@code String}, anything else as Arrow gives it. */
    List<List<@Nullable Object>> rows(Message command) throws AdbcException {
        return rows(new Operation(session), command);
    }

    List<List<@Nullable Object>> rows(Operation operation, Message command) throws AdbcException {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        try (operation;
                ArrowReader reader = operation.read(operation.plan(command), true, allocator)) {
            VectorSchemaRoot batch = reader.getVectorSchemaRoot();
            while (reader.loadNextBatch()) {
                for (int row = 0; row < batch.getRowCount(); row++) {
                    List<@Nullable Object> values = new ArrayList<>();
                    for (FieldVector vector : batch.getFieldVectors()) {
                        Object value = vector.getObject(row);
                        values.add(value instanceof Text ? value.toString() : value);
                    }
                    rows.add(values);
                }
            }
        } catch (IOException e) {
            throw SqlErrors.ofStream(e);
        }
        return rows;
    }

    /** No rows if the server lacks the command. */
    List<List<@Nullable Object>> rowsIfSupported(Message command) throws AdbcException {
        try {
            return rows(command);
        } catch (AdbcException e) {
            if (e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED) {
                throw e;
            }
            return List.of();
        }
    }

    ByteString act(String action, Message body) throws AdbcException {
        try (Operation operation = new Operation(session)) {
            return operation.act(action, body);
        }
    }

    /** The protocol wraps some answers in an {@code Any} and not others, and servers differ about which. */
    static <M extends Message> M parse(ByteString answer, M model, Parser<M> parser) throws AdbcException {
        try {
            Any wrapped = Any.getDefaultInstance();
            try {
                wrapped = Any.parseFrom(answer);
            } catch (InvalidProtocolBufferException notWrapped) {
                // It is read as it is.
            }
            boolean isWrapped = wrapped.getTypeUrl()
                    .endsWith("/" + model.getDescriptorForType().getFullName());
            return parser.parseFrom(isWrapped ? wrapped.getValue() : answer);
        } catch (InvalidProtocolBufferException e) {
            throw IpcMessages.malformed(e);
        }
    }

    /** Names the feature where the server only says that a call is not implemented. */
    static AdbcException lacking(String feature, AdbcException failure) {
        return failure.getStatus() == AdbcStatusCode.NOT_IMPLEMENTED
                ? AdbcException.notImplemented("the server does not support " + feature + ": " + failure.getMessage())
                : failure;
    }
}
