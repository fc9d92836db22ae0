package dev.pintail.postgres.driver;

import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.driverkit.metadata.ObjectSource;
import dev.pintail.postgres.driver.SystemTables.Attribute;
import dev.pintail.postgres.driver.SystemTables.KeyPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;

/** What {@code getObjects} lists. A connection sees the schemas of its own database only. */
final class PgObjects implements ObjectSource {
    private static final Map<String, String> CONSTRAINT_TYPES =
            Map.of("p", "PRIMARY KEY", "u", "UNIQUE", "f", "FOREIGN KEY", "c", "CHECK");

    private final PgConnection connection;
    private final SystemTables.Asker<AdbcException> asker;

    PgObjects(PgConnection connection) {
        this.connection = connection;
        this.asker = connection::ask;
    }

    @Override
    public List<String> catalogs() throws AdbcException {
        return connection.ask("select datname from pg_catalog.pg_database where datallowconn order by 1").stream()
                .map(row -> row.text(0))
                .toList();
    }

    @Override
    public List<String> dbSchemas(String catalog) throws AdbcException {
        return catalog.equals(connection.getCurrentCatalog())
                ? SystemTables.schemas(asker).stream()
                        .map(SystemTables.DbSchema::name)
                        .toList()
                : List.of();
    }

    @Override
    public List<Table> tables(String catalog, String dbSchema, ObjectFilter filter, boolean detailed)
            throws AdbcException {
        Map<String, List<Column>> columns = new HashMap<>();
        Map<String, List<Constraint>> constraints = new HashMap<>();
        if (detailed) {
            for (Attribute attribute : SystemTables.attributes(asker, dbSchema, null, true)) {
                List<Column> list = columns.computeIfAbsent(attribute.relation(), name -> new ArrayList<>());
                list.add(column(attribute, list.size() + 1));
            }
            for (List<KeyPart> parts : SystemTables.constraints(asker, dbSchema, null)) {
                constraints
                        .computeIfAbsent(parts.get(0).relation(), name -> new ArrayList<>())
                        .add(constraint(catalog, parts));
            }
        }
        return SystemTables.relations(asker, dbSchema).stream()
                .map(relation -> new Table(
                        catalog,
                        dbSchema,
                        relation.name(),
                        relation.type(),
                        columns.getOrDefault(relation.name(), List.of()),
                        constraints.getOrDefault(relation.name(), List.of())))
                .toList();
    }

    private static Column column(Attribute attribute, int position) {
        return new Column(
                attribute.name(),
                position,
                attribute.comment(),
                null,
                attribute.type(),
                null,
                null,
                null,
                attribute.nullable(),
                attribute.defaultValue(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private static Constraint constraint(String catalog, List<KeyPart> parts) {
        return new Constraint(
                parts.get(0).name(),
                CONSTRAINT_TYPES.getOrDefault(parts.get(0).kind(), "CHECK"),
                parts.stream().map(KeyPart::column).toList(),
                parts.stream()
                        .map(KeyPart::referenced)
                        .filter(path -> !path.isEmpty())
                        .map(path -> new Constraint.Reference(catalog, path.get(0), path.get(1), path.get(2)))
                        .toList());
    }

    @Override
    public List<String> tableTypes() {
        return SystemTables.relationTypes();
    }
}
