package dev.pintail.spi.internal;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** As much of a table's definition as its columns and keys tell, for a database whose own DDL is out of reach. */
final class Outline {
    private Outline() {}

    static String of(Catalog catalog, CatalogNode table, Dialect dialect) throws DatabaseException {
        List<String> parts = new ArrayList<>();
        for (CatalogNode column : catalog.children(table)) {
            parts.add(
                    column.sqlName() + " " + column.type() + (column.nullable().orElse(true) ? "" : " not null"));
        }
        for (Key key : catalog.keys(table)) {
            String columns = " (" + quoted(key.columns(), ", ", dialect) + ")";
            parts.add(
                    switch (key.kind()) {
                        case PRIMARY -> "primary key" + columns;
                        case UNIQUE -> "unique" + columns;
                        case FOREIGN ->
                            "foreign key" + columns + " references " + quoted(key.referencedRelation(), ".", dialect)
                                    + " (" + quoted(key.referencedColumns(), ", ", dialect) + ")";
                    });
        }
        return "-- Rebuilt from the driver's metadata, without defaults, checks and indexes.\ncreate table "
                + table.sqlName() + " (\n    " + String.join(",\n    ", parts) + "\n)";
    }

    private static String quoted(List<String> names, String separator, Dialect dialect) {
        return names.stream().map(dialect::quote).collect(Collectors.joining(separator));
    }
}
