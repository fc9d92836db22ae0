package dev.pintail.postgres.driver;

import dev.pintail.postgres.wire.TextRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The questions about relations, columns and keys that the driver and the adapter share. */
public final class SystemTables {
    /** Each kind of relation, by its {@code relkind}. */
    private static final Map<String, String> TYPES =
            Map.of("r", "table", "p", "partitioned table", "v", "view", "m", "materialized view", "f", "foreign table");

    /** The session's own temporary schema is called {@code pg_temp}. Those of other sessions are left out. */
    private static final String SCHEMAS = """
            (select oid, case when oid = pg_catalog.pg_my_temp_schema() then 'pg_temp' else nspname end as name
            from pg_catalog.pg_namespace
            where nspname !~ '^pg_(toast|temp_)' or oid = pg_catalog.pg_my_temp_schema()) n""";

    /** With no schema named, those of the system are left out. */
    private static final String RELATIONS = "pg_catalog.pg_class c join " + SCHEMAS + """
             on n.oid = c.relnamespace and c.relkind in ('r', 'p', 'v', 'm', 'f')
                and (n.name = $1 or ($1 is null and n.name not in ('pg_catalog', 'information_schema')))
                and (c.relname = $2 or $2 is null)
            """;

    /** Answers a question whose parameters and columns are text. */
    @FunctionalInterface
    public interface Asker<E extends Exception> {
        List<TextRow> ask(String sql, @Nullable String... values) throws E;
    }

    public record DbSchema(String name, @Nullable String comment) {}

    public record Relation(
            String schema,
            String name,
            String type,
            boolean partition,
            @Nullable String comment) {}

    /**
     * A column.
     *
     * @param family the type's name, or that of a domain's base type; "enum" or "composite" stand for any such
     */
    public record Attribute(
            String schema,
            String relation,
            String name,
            String type,
            String family,
            boolean nullable,
            @Nullable String comment,
            @Nullable String defaultValue) {}

    /**
     * One column of a constraint.
     *
     * @param kind {@code p}rimary, {@code u}nique, {@code f}oreign or {@code c}heck
     * @param referenced the schema, relation and column that a foreign key's column refers to
     */
    public record KeyPart(
            String schema, String relation, String name, String kind, String column, List<String> referenced) {}

    private SystemTables() {}

    static List<String> relationTypes() {
        return TYPES.values().stream().sorted().toList();
    }

    public static <E extends Exception> List<DbSchema> schemas(Asker<E> asker) throws E {
        return asker
                .ask("select n.name, pg_catalog.obj_description(n.oid, 'pg_namespace') from " + SCHEMAS + " order by 1")
                .stream()
                .map(row -> new DbSchema(row.text(0), row.optional(1)))
                .toList();
    }

    /** Null stands for any schema or any name, here and below. */
    public static <E extends Exception> List<Relation> relations(Asker<E> asker, @Nullable String schema) throws E {
        String sql = "select n.name, c.relname, c.relkind, c.relispartition, d.description from " + RELATIONS + """
                left join pg_catalog.pg_description d
                    on d.objoid = c.oid and d.classoid = 'pg_catalog.pg_class'::pg_catalog.regclass and d.objsubid = 0
                order by 1, 2""";
        return asker.ask(sql, schema, null).stream()
                .map(row -> new Relation(
                        row.text(0),
                        row.text(1),
                        TYPES.getOrDefault(row.text(2), "table"),
                        row.flag(3),
                        row.optional(4)))
                .toList();
    }

    /** In table order. Reading defaults waits for a table that is locked, so they come only if asked for. */
    public static <E extends Exception> List<Attribute> attributes(
            Asker<E> asker, @Nullable String schema, @Nullable String relation, boolean defaults) throws E {
        String sql = """
                select n.name, c.relname, a.attname, pg_catalog.format_type(a.atttypid, a.atttypmod),
                    case coalesce(e.typtype, b.typtype) when 'e' then 'enum' when 'c' then 'composite'
                        else pg_catalog.format_type(coalesce(nullif(e.typbasetype, 0), e.oid, b.oid), null) end
                        || case when e.oid is null then '' else '[]' end,
                    a.attnotnull, d.description,
                """
                + (defaults
                        ? "(select pg_catalog.pg_get_expr(adbin, adrelid) from pg_catalog.pg_attrdef"
                                + " where adrelid = c.oid and adnum = a.attnum)"
                        : "null")
                + " from " + RELATIONS + """
                join pg_catalog.pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
                join pg_catalog.pg_type t on t.oid = a.atttypid
                join pg_catalog.pg_type b on b.oid = coalesce(nullif(t.typbasetype, 0), t.oid)
                left join pg_catalog.pg_type e on e.oid = b.typelem and e.typarray = b.oid
                left join pg_catalog.pg_description d
                    on d.objoid = c.oid and d.classoid = 'pg_catalog.pg_class'::pg_catalog.regclass and d.objsubid = a.attnum
                order by 1, 2, a.attnum""";
        return asker.ask(sql, schema, relation).stream()
                .map(row -> new Attribute(
                        row.text(0),
                        row.text(1),
                        row.text(2),
                        row.text(3),
                        row.text(4),
                        !row.flag(5),
                        row.optional(6),
                        row.optional(7)))
                .toList();
    }

    /** Each constraint as its columns in key order. A foreign key's copies for the partitions it refers to are left out. */
    public static <E extends Exception> List<List<KeyPart>> constraints(
            Asker<E> asker, @Nullable String schema, @Nullable String relation) throws E {
        String sql = "select n.name, c.relname, k.conname, k.contype, a.attname,"
                + " case when fn.oid = pg_catalog.pg_my_temp_schema() then 'pg_temp' else fn.nspname end, f.relname, fa.attname from "
                + RELATIONS + """
                join pg_catalog.pg_constraint k on k.conrelid = c.oid and k.contype in ('p', 'u', 'f', 'c')
                cross join pg_catalog.generate_subscripts(k.conkey, 1) i
                join pg_catalog.pg_attribute a on a.attrelid = c.oid and a.attnum = k.conkey[i]
                left join pg_catalog.pg_class f on f.oid = k.confrelid
                left join pg_catalog.pg_namespace fn on fn.oid = f.relnamespace
                left join pg_catalog.pg_attribute fa on fa.attrelid = f.oid and fa.attnum = k.confkey[i]
                where not exists (select from pg_catalog.pg_constraint p where p.oid = k.conparentid and p.conrelid = c.oid)
                order by 1, 2, k.contype <> 'p', 3, i""";
        Map<List<String>, List<KeyPart>> constraints = new LinkedHashMap<>();
        for (TextRow row : asker.ask(sql, schema, relation)) {
            List<String> referenced =
                    row.optional(6) == null ? List.of() : List.of(row.text(5), row.text(6), row.text(7));
            constraints
                    .computeIfAbsent(List.of(row.text(0), row.text(1), row.text(2)), key -> new ArrayList<>())
                    .add(new KeyPart(row.text(0), row.text(1), row.text(2), row.text(3), row.text(4), referenced));
        }
        return List.copyOf(constraints.values());
    }
}
