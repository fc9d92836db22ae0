package dev.pintail.postgres.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.TableIngest;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.postgres.run.Session;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.types.TypeCatalog;
import dev.pintail.postgres.wire.TextRow;
import dev.pintail.postgres.write.CopyWriter;
import dev.pintail.postgres.write.NewColumns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** An ingest by COPY, in one transaction. */
final class PgIngest extends TableIngest {
    private static final int MAX_NAME_BYTES = 63;

    private final PgConnection connection;
    private final Session session;

    PgIngest(PgConnection connection, Session session, IngestTarget located) {
        super(connection, located);
        this.connection = connection;
        this.session = session;
    }

    /** Gives a target its schema: the first on the search path that has the table, or else the current one. */
    static IngestTarget locate(PgConnection connection, IngestTarget target) throws AdbcException {
        checkLength(target.table());
        if (target.temporary()) {
            return target;
        }
        TextRow found = connection.ask("""
                select pg_catalog.current_database(), coalesce((
                    select s.name from pg_catalog.unnest(pg_catalog.current_schemas(false)) with ordinality s(name, place)
                    join pg_catalog.pg_namespace n on n.nspname = s.name
                    join pg_catalog.pg_class c on c.relnamespace = n.oid and c.relname = $1
                    order by s.place limit 1), pg_catalog.current_schema())""", target.table()).get(0);
        String catalog = Objects.requireNonNullElse(target.catalog(), "");
        if (!catalog.isEmpty() && !catalog.equals(found.text(0))) {
            throw AdbcException.invalidArgument(
                    "the connection is to the database " + found.text(0) + ", not " + catalog);
        }
        String given = Objects.requireNonNullElse(target.dbSchema(), "");
        return IngestTarget.of(null, given.isEmpty() ? found.optional(1) : given, target.table());
    }

    /** The server would cut the name. */
    private static void checkLength(String name) throws AdbcException {
        if (name.getBytes(UTF_8).length > MAX_NAME_BYTES) {
            throw AdbcException.invalidArgument(
                    "the name " + name + " is longer than PostgreSQL's " + MAX_NAME_BYTES + " bytes");
        }
    }

    private @Nullable List<TableColumn> columnsOf(IngestTarget table) throws AdbcException {
        return TableColumn.of(connection, table.temporary() ? "pg_temp" : table.dbSchema(), table.table());
    }

    @Override
    protected Optional<List<TargetColumn>> existingColumns(IngestTarget table) throws AdbcException {
        return Optional.ofNullable(columnsOf(table))
                .map(columns -> columns.stream()
                        .map(column -> new TargetColumn(column.name(), column.type()))
                        .toList());
    }

    @Override
    protected String columnType(Field field, DictionaryProvider dictionaries) throws AdbcException {
        checkLength(field.getName());
        return session.guarded(
                backend -> NewColumns.sqlType(field, dictionaries, backend, session.types(), session::note));
    }

    @Override
    protected long load(IngestTarget table, List<TargetColumn> columns, BoundData data) throws AdbcException {
        // The lock keeps the types as they are read here.
        connection.execute("LOCK TABLE " + qualified(table) + " IN ROW EXCLUSIVE MODE");
        Map<String, TypeCatalog.Use> uses = new HashMap<>();
        Objects.requireNonNull(columnsOf(table)).forEach(column -> uses.put(column.name(), column.use()));
        List<String> names = columns.stream().map(TargetColumn::name).toList();
        if (!uses.keySet().containsAll(names)) {
            throw AdbcException.invalidState("the columns of " + qualified(table) + " changed as the ingest started");
        }
        List<PgType> types =
                session.types().resolve(names.stream().map(uses::get).toList());
        List<ValueType> sources = data.types();
        for (int i = 0; i < types.size(); i++) {
            if (types.get(i).scalar() == Scalar.TIMESTAMPTZ && sources.get(i).kind() == ValueType.Kind.TIMESTAMP) {
                session.note(
                        "the times for the column " + names.get(i) + " have no zone and are read in " + session.zone());
            }
        }
        return new CopyWriter(names, types, data)
                .write(session.backend(), qualified(table) + " (" + columnList(columns) + ")");
    }

    @Override
    protected boolean addsKeyLast() {
        return true;
    }

    @Override
    protected boolean stagesReplacement() {
        return true;
    }

    @Override
    protected String qualified(IngestTarget table) {
        return table.temporary() ? "pg_temp." + quote(table.table()) : super.qualified(table);
    }

    @Override
    protected String renameSql(IngestTarget from, IngestTarget to) {
        return "ALTER TABLE " + qualified(from) + " RENAME TO " + quote(to.table());
    }
}
