package dev.pintail.flightsql.server;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.pintail.driverkit.metadata.NestedRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.arrow.flight.FlightDescriptor;
import org.apache.arrow.flight.FlightEndpoint;
import org.apache.arrow.flight.sql.BasicFlightSqlProducer;
import org.apache.arrow.flight.sql.FlightSqlColumnMetadata;
import org.apache.arrow.flight.sql.SqlInfoBuilder;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetDbSchemas;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetImportedKeys;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetPrimaryKeys;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetSqlInfo;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetTables;
import org.apache.arrow.flight.sql.impl.FlightSql.SqlSupportedTransaction;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.arrow.vector.util.Text;

/** Flight SQL's metadata commands, from DuckDB's system tables. */
abstract class CatalogProducer extends BasicFlightSqlProducer {
    private static final String KEY_COLUMNS = """
            (select *, unnest(constraint_column_names) as member, unnest(referenced_column_names) as referenced,
                generate_subscripts(constraint_column_names, 1)::int as place from duckdb_constraints())""";

    final Engine engine;
    final Behaviour behaviour;
    final BufferAllocator allocator;

    CatalogProducer(Engine engine, Behaviour behaviour, BufferAllocator allocator) {
        this.engine = engine;
        this.behaviour = behaviour;
        this.allocator = allocator;
    }

    @Override
    protected <T extends Message> List<FlightEndpoint> determineEndpoints(
            T request, FlightDescriptor descriptor, Schema schema) {
        return List.of(new FlightEndpoint(Results.ticket(request)));
    }

    @Override
    public void getStreamSqlInfo(CommandGetSqlInfo request, CallContext call, ServerStreamListener listener) {
        List<Integer> known = List.of(0, 1, 3, 8, 11, 508, 509);
        List<Integer> wanted =
                request.getInfoList().stream().filter(known::contains).toList();
        new SqlInfoBuilder()
                .withFlightSqlServerName("DuckDB over Flight SQL")
                .withFlightSqlServerVersion("1")
                .withFlightSqlServerReadOnly(behaviour.saysReadOnly)
                .withFlightSqlServerTransaction(SqlSupportedTransaction.SQL_SUPPORTED_TRANSACTION_TRANSACTION)
                .withFlightSqlServerBulkIngestionTransaction(true)
                .withSqlKeywords(new String[] {"QUALIFY", "PIVOT"})
                .withSqlNumericFunctions(new String[] {"ABS", "CBRT"})
                .send(wanted.isEmpty() ? known : wanted, listener);
    }

    @Override
    public void getStreamTableTypes(CallContext call, ServerStreamListener listener) {
        send(Schemas.GET_TABLE_TYPES_SCHEMA, List.of(List.of("TABLE"), List.of("VIEW")), listener);
    }

    @Override
    public void getStreamCatalogs(CallContext call, ServerStreamListener listener) {
        send(
                Schemas.GET_CATALOGS_SCHEMA,
                rows(call, "select database_name from duckdb_databases() where not internal"),
                listener);
    }

    @Override
    public void getStreamSchemas(CommandGetDbSchemas request, CallContext call, ServerStreamListener listener) {
        String sql =
                "select database_name, schema_name from duckdb_schemas() where database_name not in ('system', 'temp')"
                        + like("database_name", request.getCatalog())
                        + like("schema_name", request.getDbSchemaFilterPattern());
        send(Schemas.GET_SCHEMAS_SCHEMA, rows(call, sql), listener);
    }

    @Override
    public void getStreamTables(CommandGetTables request, CallContext call, ServerStreamListener listener) {
        List<List<Object>> tables = rows(
                call,
                "select table_catalog, table_schema, table_name, replace(table_type, 'BASE ', '') from information_schema.tables where true"
                        + like("table_catalog", request.getCatalog())
                        + like("table_schema", request.getDbSchemaFilterPattern())
                        + like("table_name", request.getTableNameFilterPattern()));
        if (request.getIncludeSchema()) {
            tables.forEach(table -> table.add(columns(call, table).serializeAsMessage()));
        }
        send(
                request.getIncludeSchema() ? Schemas.GET_TABLES_SCHEMA : Schemas.GET_TABLES_SCHEMA_NO_SCHEMA,
                tables,
                listener);
    }

    private Schema columns(CallContext call, List<Object> table) {
        String name = DuckDbProducer.qualified(table.subList(0, 3));
        List<Field> plain = engine.serve(
                        ByteString.EMPTY,
                        call,
                        lease -> lease.statement("from " + name).executeSchema())
                .getFields();
        List<List<Object>> about = rows(
                call,
                "select data_type, coalesce(comment, ''), is_nullable::text from duckdb_columns() where (database_name, schema_name, table_name) = (%s, %s, %s) order by column_index"
                        .formatted(literal(table.get(0)), literal(table.get(1)), literal(table.get(2))));
        List<Field> fields = new ArrayList<>();
        for (Field field : plain) {
            List<Object> column = about.get(fields.size());
            Map<String, String> metadata = new FlightSqlColumnMetadata.Builder()
                    .typeName((String) column.get(0))
                    .remarks((String) column.get(1))
                    .build()
                    .getMetadataMap();
            FieldType type = new FieldType(
                    column.get(2).equals("true"), field.getType(), null, behaviour.describesColumns ? metadata : null);
            fields.add(new Field(field.getName(), type, field.getChildren()));
        }
        return new Schema(fields);
    }

    @Override
    public void getStreamPrimaryKeys(CommandGetPrimaryKeys request, CallContext call, ServerStreamListener listener) {
        String sql = "select database_name, schema_name, table_name, member, place, constraint_name from " + KEY_COLUMNS
                + " where constraint_type = 'PRIMARY KEY' and table_name = " + literal(request.getTable())
                + like("schema_name", request.getDbSchema());
        send(Schemas.GET_PRIMARY_KEYS_SCHEMA, rows(call, sql), listener);
    }

    @Override
    public void getStreamImportedKeys(CommandGetImportedKeys request, CallContext call, ServerStreamListener listener) {
        String sql = "select database_name, schema_name, referenced_table, referenced, database_name, schema_name,"
                + " table_name, member, place, constraint_name, null, 3, 3 from " + KEY_COLUMNS
                + " where constraint_type = 'FOREIGN KEY' and table_name = " + literal(request.getTable())
                + like("schema_name", request.getDbSchema());
        send(Schemas.GET_IMPORTED_KEYS_SCHEMA, rows(call, sql), listener);
    }

    private static String like(String column, String pattern) {
        return pattern.isEmpty() ? "" : " and " + column + " like " + literal(pattern);
    }

    private static String literal(Object text) {
        return "'" + text.toString().replace("'", "''") + "'";
    }

    private List<List<Object>> rows(CallContext call, String sql) {
        return engine.serve(ByteString.EMPTY, call, lease -> {
            ArrowReader reader = lease.statement(sql).executeQuery().getReader();
            List<List<Object>> rows = new ArrayList<>();
            while (reader.loadNextBatch()) {
                for (int row = 0; row < reader.getVectorSchemaRoot().getRowCount(); row++) {
                    List<Object> values = new ArrayList<>();
                    for (FieldVector vector : reader.getVectorSchemaRoot().getFieldVectors()) {
                        Object value = vector.getObject(row);
                        values.add(value instanceof Text ? value.toString() : value);
                    }
                    rows.add(values);
                }
            }
            return rows;
        });
    }

    private void send(Schema schema, List<? extends List<?>> rows, ServerStreamListener listener) {
        try (VectorSchemaRoot batch = VectorSchemaRoot.create(schema, allocator)) {
            batch.allocateNew();
            NestedRows.write(rows, batch);
            listener.start(batch);
            listener.putNext();
            listener.completed();
        }
    }
}
