package dev.pintail.postgres;

import dev.pintail.postgres.run.PostgresDialect;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogAction.Kind;
import dev.pintail.spi.CatalogNode;
import java.util.ArrayList;
import java.util.List;

/** The menus of the catalog's nodes. */
final class NodeActions {
    private static final String RELATIONS = """
            select n.nspname as schema, c.relname as name,
                case c.relkind when 'v' then 'view' when 'm' then 'materialized view' when 'f' then 'foreign table'
                    when 'p' then 'partitioned table' else 'table' end as type,
                pg_get_userbyid(c.relowner) as owner, pg_size_pretty(pg_total_relation_size(c.oid)) as size,
                obj_description(c.oid, 'pg_class') as comment
            from pg_class c
            join pg_namespace n on n.oid = c.relnamespace
            where c.relkind in ('r', 'p', 'v', 'm', 'f') and %s
            order by 1, 2""";
    private static final String INDEXES = """
            select n.nspname as schema, c.relname as "table", i.indexrelid::regclass as name,
                pg_size_pretty(pg_relation_size(i.indexrelid)) as size, pg_get_indexdef(i.indexrelid) as definition
            from pg_index i
            join pg_class c on c.oid = i.indrelid
            join pg_namespace n on n.oid = c.relnamespace
            where %s
            order by 1, 2, 3""";
    private static final String COLUMNS = """
            select a.attname as name, format_type(a.atttypid, a.atttypmod) as type, not a.attnotnull as nullable,
                pg_get_expr(d.adbin, d.adrelid) as "default", col_description(a.attrelid, a.attnum) as comment
            from pg_attribute a
            left join pg_attrdef d on d.adrelid = a.attrelid and d.adnum = a.attnum
            where a.attrelid = %s and a.attnum > 0 and not a.attisdropped
            order by a.attnum""";
    private static final String CONSTRAINTS = """
            select conname as name, pg_get_constraintdef(oid, true) as definition
            from pg_constraint
            where conrelid = %s
            order by 1""";

    private NodeActions() {}

    static List<CatalogAction> of(Catalog catalog, CatalogNode node, CatalogAction.Sql definition) {
        return switch (node.kind()) {
            case DATABASE -> lists("n.nspname !~ '^pg_' and n.nspname <> 'information_schema'");
            case SCHEMA -> node.name().equals("pg_temp") ? lists("n.oid = pg_my_temp_schema()") : ofSchema(node);
            case RELATION ->
                CatalogAction.standard(
                        catalog, node, ofRelation(node, definition).toArray(CatalogAction[]::new));
            case COLUMN -> List.of();
        };
    }

    private static List<CatalogAction> lists(String condition) {
        return List.of(open("List relations", RELATIONS, condition), open("List indexes", INDEXES, condition));
    }

    private static List<CatalogAction> ofSchema(CatalogNode schema) {
        List<CatalogAction> actions = new ArrayList<>();
        actions.add(CatalogAction.of(Kind.RUN, "Set search path", () -> "set search_path to " + schema.sqlName()));
        actions.addAll(lists("n.nspname = " + PostgresDialect.literal(schema.name())));
        actions.add(CatalogAction.of(Kind.RUN, "Drop schema", () -> "drop schema " + schema.sqlName() + " cascade")
                .withConfirmation(
                        "Drop the schema " + schema.sqlName() + ", all that is in it and all that depends on it?"));
        return actions;
    }

    private static List<CatalogAction> ofRelation(CatalogNode relation, CatalogAction.Sql definition) {
        String oid = PostgresDialect.literal(relation.sqlName()) + "::regclass";
        List<CatalogAction> actions = new ArrayList<>(List.of(open("Describe relation", COLUMNS, oid)));
        if (relation.type().contains("view")) {
            actions.add(open("Show view definition", "select pg_get_viewdef(%s, true) as definition", oid));
        } else {
            actions.add(open("Describe constraints", CONSTRAINTS, oid));
        }
        if (!relation.type().equals("view") && !relation.type().equals("foreign table")) {
            actions.add(open("Describe indexes", INDEXES, "c.oid = " + oid));
        }
        actions.add(CatalogAction.of(Kind.OPEN, "Show DDL", definition));
        return actions;
    }

    private static CatalogAction open(String label, String template, String subject) {
        return CatalogAction.of(Kind.OPEN, label, () -> template.replace("%s", subject));
    }
}
