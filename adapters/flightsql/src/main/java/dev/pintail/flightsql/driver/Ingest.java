package dev.pintail.flightsql.driver;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.flightsql.rpc.Operation;
import dev.pintail.flightsql.rpc.Upload;
import java.util.List;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementIngest;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementIngest.TableDefinitionOptions;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementIngest.TableDefinitionOptions.TableExistsOption;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementIngest.TableDefinitionOptions.TableNotExistOption;

/** A bulk ingest, as Flight SQL's command for it. */
record Ingest(IngestTarget target, BulkIngestMode mode) {
    /** In autocommit mode it gets a transaction of its own, if the server allows, so that a failure leaves nothing. */
    List<ByteString> run(FlightConnection connection, Operation operation, Upload rows) throws AdbcException {
        Transaction own = new Transaction(connection.commands);
        try {
            own.setManual(connection.getAutoCommit() && connection.server().promisesIngestInTransactions());
            List<ByteString> answers =
                    operation.put(command((own.isManual() ? own : connection.transaction).id()), rows);
            own.setManual(false);
            return answers;
        } catch (AdbcException e) {
            throw Commands.lacking("bulk ingest", e);
        } finally {
            own.abandon();
        }
    }

    private Message command(ByteString transaction) {
        TableDefinitionOptions.Builder definition = TableDefinitionOptions.newBuilder()
                .setIfNotExist(
                        mode == BulkIngestMode.APPEND
                                ? TableNotExistOption.TABLE_NOT_EXIST_OPTION_FAIL
                                : TableNotExistOption.TABLE_NOT_EXIST_OPTION_CREATE)
                .setIfExists(
                        switch (mode) {
                            case CREATE -> TableExistsOption.TABLE_EXISTS_OPTION_FAIL;
                            case APPEND, CREATE_APPEND -> TableExistsOption.TABLE_EXISTS_OPTION_APPEND;
                            case REPLACE -> TableExistsOption.TABLE_EXISTS_OPTION_REPLACE;
                        });
        CommandStatementIngest.Builder command = CommandStatementIngest.newBuilder()
                .setTableDefinitionOptions(definition)
                .setTable(target.table())
                .setTemporary(target.temporary());
        Optional.ofNullable(target.catalog()).ifPresent(command::setCatalog);
        Optional.ofNullable(target.dbSchema()).ifPresent(command::setSchema);
        return (transaction.isEmpty() ? command : command.setTransactionId(transaction)).build();
    }
}
