package dev.pintail.sqlite.driver;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.TableIngest;
import dev.pintail.driverkit.values.MixedTypes;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.sqlite.engine.Engine;
import dev.pintail.sqlite.engine.Prepared;
import dev.pintail.sqlite.schema.Affinity;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Field;

/** Bulk ingest through one prepared INSERT. A target that names no database is in {@code main}. */
final class SqliteIngest extends TableIngest {
    private final Engine engine;
    private final String database;

    SqliteIngest(SqliteConnection connection, IngestTarget target) throws AdbcException {
        super(connection, target);
        engine = connection.engine;
        database = Objects.requireNonNullElse(
                SqliteConnection.databaseOf(target.catalog(), target.dbSchema()), target.temporary() ? "temp" : "main");
    }

    @Override
    protected String qualified(IngestTarget table) {
        return quote(database) + "." + quote(table.table());
    }

    /** In a STRICT table, ANY is a column with no affinity. */
    @Override
    protected Optional<List<TargetColumn>> existingColumns(IngestTarget table) throws AdbcException {
        List<TargetColumn> columns = engine
                .query(
                        "select name, iif(upper(type) = 'ANY'"
                                + " and (select strict from pragma_table_list(?1) where schema = ?2 collate nocase), '', type)"
                                + " from pragma_table_info(?1, ?2)",
                        table.table(),
                        database)
                .stream()
                .map(row -> new TargetColumn(row.get(0), row.get(1)))
                .toList();
        return columns.isEmpty() ? Optional.empty() : Optional.of(columns);
    }

    /** With foreign keys enforced, dropping a table first deletes its rows, and that may cascade to other tables. */
    @Override
    protected void drop(IngestTarget table) throws SQLException, AdbcException {
        List<List<String>> children = engine.query(
                "select t.name from " + quote(database) + ".sqlite_schema t, pragma_foreign_key_list(t.name, ?2) k"
                        + " where (select foreign_keys from pragma_foreign_keys) and t.type = 'table'"
                        + " and k.\"table\" = ?1 collate nocase and t.name <> ?1 collate nocase"
                        + " and k.on_delete not in ('NO ACTION', 'RESTRICT')",
                table.table(),
                database);
        if (!children.isEmpty()) {
            throw AdbcException.invalidState("replacing " + qualified(table) + " would change the rows of "
                    + quote(children.get(0).get(0)) + " through its foreign key; run pragma foreign_keys = off first");
        }
        super.drop(table);
    }

    @Override
    protected String columnType(Field field, DictionaryProvider dictionaries) throws AdbcException {
        return StoredValues.columnType(field, ValueType.of(field, dictionaries));
    }

    @Override
    protected long load(IngestTarget table, List<TargetColumn> columns, BoundData data) throws AdbcException {
        List<Affinity> affinities =
                columns.stream().map(column -> Affinity.of(column.type())).toList();
        List<Boolean> mixedNumbers =
                data.fields().stream().map(StoredValues::isMixedNumber).toList();
        long rows = 0;
        try (Prepared insert = engine.prepare(insertSql(table, columns), data::isCancelled)) {
            for (; data.nextRow(); rows++) {
                for (int i = 0; i < columns.size(); i++) {
                    Object value = data.value(i);
                    if (mixedNumbers.get(i) && value instanceof Double real && MixedTypes.standsForInteger(real)) {
                        value = real.longValue();
                    }
                    insert.bind(i, StoredValues.forColumn(value, affinities.get(i), columns.get(i)));
                }
                insert.step();
                insert.reset();
            }
        }
        return rows;
    }
}
