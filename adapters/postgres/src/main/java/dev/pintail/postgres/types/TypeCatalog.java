package dev.pintail.postgres.types;

import dev.pintail.postgres.wire.Backend;
import dev.pintail.postgres.wire.TextRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** Looks up types by OID. Only built-in ones are remembered, since any other may be altered at any time. */
public final class TypeCatalog {
    /** A type as a column refers to it. */
    public record Use(int oid, int modifier) {}

    private static final int FIRST_USER_OID = 16_384;
    private static final String QUESTION = """
            select w.oid, w.modifier, pg_catalog.format_type(w.oid, w.modifier), t.typtype, t.typbasetype, t.typtypmod,
                case when t.typinput = 'pg_catalog.array_in'::pg_catalog.regproc then t.typelem end,
                a.attname, a.atttypid, a.atttypmod
            from rows from (pg_catalog.unnest($1::pg_catalog.oid[]), pg_catalog.unnest($2::pg_catalog.int4[]))
                as w(oid, modifier)
            join pg_catalog.pg_type t on t.oid = w.oid
            left join pg_catalog.pg_attribute a on a.attrelid = t.typrelid and a.attnum > 0 and not a.attisdropped
            order by a.attnum""";

    private final Backend backend;
    private final Map<Use, PgType> builtIn = new HashMap<>();

    public TypeCatalog(Backend backend) {
        this.backend = backend;
    }

    /** Asks one question for each level of nesting that holds an unknown type. */
    public List<PgType> resolve(List<Use> uses) throws AdbcException {
        Map<Use, List<TextRow>> found = new HashMap<>();
        List<Use> level = uses;
        while (true) {
            List<Use> unknown = level.stream()
                    .distinct()
                    .filter(use -> known(use) == null && !found.containsKey(use))
                    .toList();
            if (unknown.isEmpty()) {
                return uses.stream().map(use -> build(use, found)).toList();
            }
            unknown.forEach(use -> found.put(use, new ArrayList<>()));
            level = new ArrayList<>();
            String oids = array(unknown, use -> Integer.toUnsignedString(use.oid));
            for (TextRow row : backend.ask(QUESTION, oids, array(unknown, use -> String.valueOf(use.modifier)))) {
                Objects.requireNonNull(found.get(new Use(row.integer(0), row.integer(1))))
                        .add(row);
                Use part = part(row);
                if (part != null) {
                    level.add(part);
                }
            }
        }
    }

    private static String array(List<Use> uses, Function<Use, String> text) {
        return uses.stream().map(text).collect(Collectors.joining(",", "{", "}"));
    }

    private @Nullable PgType known(Use use) {
        PgType type = PgType.builtIn(use.oid, use.modifier);
        return type != null ? type : builtIn.get(use);
    }

    /** The base of a domain, the element of an array or a member of a composite. */
    private static @Nullable Use part(TextRow row) {
        if (row.text(3).equals("d")) {
            return new Use(row.integer(4), row.integer(5));
        } else if (row.optional(6) != null) {
            return new Use(row.integer(6), row.integer(1));
        }
        return row.optional(7) == null ? null : new Use(row.integer(8), row.integer(9));
    }

    private PgType build(Use use, Map<Use, List<TextRow>> found) {
        PgType type = known(use);
        if (type != null) {
            return type;
        }
        List<TextRow> rows = found.getOrDefault(use, List.of());
        if (rows.isEmpty()) {
            return new PgType(use.oid, "unknown", use.modifier, null, null, List.of());
        }
        TextRow first = rows.get(0);
        String name = first.text(2);
        Use part = part(first);
        if (part == null) {
            Scalar scalar = first.text(3).equals("e") ? Scalar.ENUM : Scalar.ofOid(use.oid);
            type = new PgType(use.oid, name, use.modifier, scalar, null, List.of());
        } else if (first.text(3).equals("d")) {
            type = build(part, found).named(use.oid, name);
        } else if (first.optional(6) != null) {
            type = new PgType(use.oid, name, use.modifier, null, build(part, found), List.of());
        } else {
            List<PgType.Member> members = rows.stream()
                    .map(row -> new PgType.Member(row.text(7), build(new Use(row.integer(8), row.integer(9)), found)))
                    .toList();
            type = new PgType(use.oid, name, use.modifier, null, null, members);
        }
        if (Integer.compareUnsigned(use.oid, FIRST_USER_OID) < 0) {
            builtIn.put(use, type);
        }
        return type;
    }
}
