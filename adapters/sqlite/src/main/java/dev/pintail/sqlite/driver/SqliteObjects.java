package dev.pintail.sqlite.driver;

import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.driverkit.metadata.NamePattern;
import dev.pintail.driverkit.metadata.ObjectSource;
import dev.pintail.sqlite.schema.SystemTables;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;

/** The system tables as ADBC's catalogs, schemas and tables. */
record SqliteObjects(SystemTables system) implements ObjectSource {
    @Override
    public List<String> catalogs() throws AdbcException {
        return system.databases().stream().map(SystemTables.Database::name).toList();
    }

    @Override
    public List<String> dbSchemas(String catalog) {
        return List.of("");
    }

    @Override
    public List<Table> tables(String catalog, String dbSchema, ObjectFilter filter, boolean detailed)
            throws AdbcException {
        List<Table> tables = new ArrayList<>();
        for (SystemTables.Relation relation : system.relations(catalog)) {
            if (NamePattern.matches(filter.table(), relation.name())) {
                tables.add(new Table(
                        catalog,
                        dbSchema,
                        relation.name(),
                        relation.type(),
                        detailed ? system.columnsIfReadable(relation) : List.of(),
                        detailed ? system.keys(relation) : List.of()));
            }
        }
        return tables;
    }

    @Override
    public List<String> tableTypes() {
        return List.of("table", "view");
    }
}
