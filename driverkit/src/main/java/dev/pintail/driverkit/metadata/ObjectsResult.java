package dev.pintail.driverkit.metadata;

import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** The rows of {@code getObjects}, for {@link NestedRows}. A list below the depth is null. */
public final class ObjectsResult {
    private ObjectsResult() {}

    public static List<List<?>> rows(ObjectSource source, GetObjectsDepth depth, ObjectFilter filter)
            throws SQLException, AdbcException {
        List<List<?>> catalogs = new ArrayList<>();
        for (String catalog : source.catalogs()) {
            if (NamePattern.matches(filter.catalog(), catalog)) {
                catalogs.add(row(
                        catalog, depth == GetObjectsDepth.CATALOGS ? null : schemas(source, depth, filter, catalog)));
            }
        }
        return catalogs;
    }

    private static List<?> schemas(ObjectSource source, GetObjectsDepth depth, ObjectFilter filter, String catalog)
            throws SQLException, AdbcException {
        List<List<?>> schemas = new ArrayList<>();
        boolean detailed = depth == GetObjectsDepth.ALL;
        for (String schema : source.dbSchemas(catalog)) {
            if (NamePattern.matches(filter.dbSchema(), schema)) {
                schemas.add(row(
                        schema,
                        depth == GetObjectsDepth.DB_SCHEMAS
                                ? null
                                : tables(source.tables(catalog, schema, filter, detailed), filter, detailed)));
            }
        }
        return schemas;
    }

    private static List<?> tables(List<Table> tables, ObjectFilter filter, boolean detailed) {
        List<String> types = filter.tableTypes();
        return tables.stream()
                .filter(table -> NamePattern.matches(filter.table(), table.name()))
                .filter(table -> types == null || types.stream().anyMatch(table.type()::equalsIgnoreCase))
                .map(table -> detailed ? details(table, filter) : row(table.name(), table.type(), null, null))
                .toList();
    }

    private static List<?> details(Table table, ObjectFilter filter) {
        return row(
                table.name(),
                table.type(),
                table.columns().stream()
                        .filter(column -> NamePattern.matches(filter.column(), column.name()))
                        .map(ObjectsResult::column)
                        .toList(),
                table.constraints().stream().map(ObjectsResult::constraint).toList());
    }

    private static List<?> column(Column column) {
        Boolean nullable = column.nullable();
        return row(
                column.name(),
                column.position(),
                column.remarks(),
                column.dataType(),
                column.typeName(),
                column.size(),
                column.decimalDigits(),
                column.precisionRadix(),
                nullable == null ? null : nullable ? DatabaseMetaData.columnNullable : DatabaseMetaData.columnNoNulls,
                column.defaultValue(),
                column.sqlDataType(),
                column.datetimeSubtype(),
                column.charOctetLength(),
                nullable == null ? null : nullable ? "YES" : "NO",
                column.scopeCatalog(),
                column.scopeSchema(),
                column.scopeTable(),
                column.autoIncrement(),
                column.generated());
    }

    private static List<?> constraint(Constraint constraint) {
        return row(
                constraint.name(),
                constraint.type(),
                constraint.columns(),
                constraint.references().stream()
                        .map(to -> row(to.catalog(), to.dbSchema(), to.table(), to.column()))
                        .toList());
    }

    private static List<?> row(@Nullable Object... values) {
        return Arrays.asList(values);
    }
}
