package dev.pintail.adbc.metadata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.arrow.adbc.core.StandardStatistics;
import org.jspecify.annotations.Nullable;

/**
 * One statistic of a table or a column.
 *
 * @param column null for the whole table
 * @param key a standard key, or one that {@link Metadata#statisticNames} names
 * @param value a Long, a BigInteger for an unsigned value, a Double or a byte[]
 */
public record Statistic(
        @Nullable String catalog,
        @Nullable String dbSchema,
        String table,
        @Nullable String column,
        int key,
        @Nullable Object value,
        boolean approximate) {

    /** The standard statistic that the key stands for. Empty for one of the driver's own. */
    public Optional<StandardStatistics> standard() {
        return Arrays.stream(StandardStatistics.values())
                .filter(standard -> standard.getKey() == key)
                .findFirst();
    }

    static List<Statistic> allOf(Row catalog) {
        List<Statistic> statistics = new ArrayList<>();
        for (Row schema : catalog.list("catalog_db_schemas", Row.class)) {
            for (Row row : schema.list("db_schema_statistics", Row.class)) {
                statistics.add(new Statistic(
                        catalog.text("catalog_name"),
                        schema.text("db_schema_name"),
                        row.requiredText("table_name"),
                        row.text("column_name"),
                        row.requiredInteger("statistic_key"),
                        row.value("statistic_value"),
                        Boolean.TRUE.equals(row.flag("statistic_is_approximate"))));
            }
        }
        return statistics;
    }
}
