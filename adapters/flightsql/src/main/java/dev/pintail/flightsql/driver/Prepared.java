package dev.pintail.flightsql.driver;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.pintail.flightsql.rpc.IpcMessages;
import dev.pintail.flightsql.rpc.Operation;
import dev.pintail.flightsql.rpc.Session;
import dev.pintail.flightsql.rpc.Upload;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionClosePreparedStatementRequest;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionCreatePreparedStatementRequest;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionCreatePreparedStatementResult;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandPreparedStatementQuery;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandPreparedStatementUpdate;
import org.apache.arrow.flight.sql.impl.FlightSql.DoPutPreparedStatementResult;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A statement that the server has prepared, within one transaction or outside any. */
final class Prepared {
    private final ActionCreatePreparedStatementResult description;
    private final ByteString transaction;
    private ByteString handle;

    Prepared(Operation operation, String sql, ByteString transaction) throws AdbcException {
        var request = ActionCreatePreparedStatementRequest.newBuilder().setQuery(sql);
        if (!transaction.isEmpty()) {
            request.setTransactionId(transaction);
        }
        try {
            description = Commands.parse(
                    operation.act("CreatePreparedStatement", Any.pack(request.build())),
                    ActionCreatePreparedStatementResult.getDefaultInstance(),
                    ActionCreatePreparedStatementResult.parser());
        } catch (AdbcException e) {
            throw Commands.lacking("prepared statements", e);
        }
        this.transaction = transaction;
        handle = description.getPreparedStatementHandle();
    }

    boolean belongsTo(ByteString current) {
        return transaction.equals(current);
    }

    Schema parameterSchema() throws AdbcException {
        return IpcMessages.schema(description.getParameterSchema());
    }

    Schema resultSchema() throws AdbcException {
        return IpcMessages.schema(description.getDatasetSchema());
    }

    /** The command that runs it as a query. A server that keeps no state answers the parameters with a new handle. */
    Message query(Operation operation, @Nullable Upload parameters) throws AdbcException {
        if (parameters != null) {
            for (ByteString answer : operation.put(query(operation, null), parameters)) {
                ByteString renewed = Commands.parse(
                                answer,
                                DoPutPreparedStatementResult.getDefaultInstance(),
                                DoPutPreparedStatementResult.parser())
                        .getPreparedStatementHandle();
                handle = renewed.isEmpty() ? handle : renewed;
            }
        }
        return CommandPreparedStatementQuery.newBuilder()
                .setPreparedStatementHandle(handle)
                .build();
    }

    Message update() {
        return CommandPreparedStatementUpdate.newBuilder()
                .setPreparedStatementHandle(handle)
                .build();
    }

    void release(Session session) {
        Operation.release(
                session,
                "ClosePreparedStatement",
                Any.pack(ActionClosePreparedStatementRequest.newBuilder()
                        .setPreparedStatementHandle(handle)
                        .build()));
    }
}
