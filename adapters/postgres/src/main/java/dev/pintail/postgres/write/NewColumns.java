package dev.pintail.postgres.write;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.types.TypeCatalog;
import dev.pintail.postgres.wire.Backend;
import dev.pintail.postgres.wire.TextRow;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Field;

/** The type of a column that is created for an Arrow field. */
public final class NewColumns {
    /** Names, one list of modifiers and array brackets: nothing that could end the column's definition. */
    private static final Pattern TYPE_NAME =
            Pattern.compile("(?:[\\w$. ]|\"[^\"\\x00]*\")+(?:\\([\\w, ]*(?:-\\d+)?\\))?[a-z ]*(?:\\[])*");

    private static final int MAX_NAME_LENGTH = 400;

    private static final String OWN_TYPE = "postgres:";

    /** A result has only a domain's base type, so the domain's name comes from the source's catalog. */
    private static final String DOMAIN = "select oid from pg_catalog.pg_type where oid = pg_catalog.to_regtype($1)"
            + " and typtype = 'd' and typbasetype = pg_catalog.to_regtype($2)";

    private NewColumns() {}

    /** The type that the field was read from if this database has it, and otherwise the closest one. */
    public static String sqlType(
            Field field, DictionaryProvider dictionaries, Backend backend, TypeCatalog catalog, Consumer<String> notes)
            throws AdbcException {
        String closest = typeFor(field, dictionaries).name();
        String origin = field.getMetadata().getOrDefault(PgType.METADATA_KEY, closest);
        String declared = field.getMetadata().getOrDefault(IngestPlan.SOURCE_TYPE, "");
        String domain = declared.startsWith(OWN_TYPE) ? declared.substring(OWN_TYPE.length()) : origin;
        if (!domain.equals(origin)
                && isTypeName(domain)
                && !backend.ask(DOMAIN, domain, origin).isEmpty()) {
            return domain;
        } else if (origin.equals(closest)) {
            return closest;
        } else if (isTypeName(origin)) {
            List<TextRow> found = backend.ask(
                    "select oid from pg_catalog.pg_type where oid = pg_catalog.to_regtype($1) and typtype <> 'p'"
                            + " and typname <> '_record'",
                    origin);
            boolean isText = ValueType.of(field, dictionaries).kind() == ValueType.Kind.TEXT;
            // Apache's driver names its types too, but gives money as a count of coins and others as raw bytes.
            if (!found.isEmpty()
                    && (isText
                            || catalog.resolve(List.of(
                                            new TypeCatalog.Use(found.get(0).integer(0), -1)))
                                    .get(0)
                                    .isBinary())) {
                return origin;
            }
        }
        notes.accept("the column " + field.getName() + " is created as " + closest + ", since it cannot be " + origin
                + " here");
        return closest;
    }

    private static boolean isTypeName(String text) {
        return text.length() <= MAX_NAME_LENGTH && TYPE_NAME.matcher(text).matches();
    }

    /** A list of scalars is an array. Deeper lists may be ragged, which no array can be, so they are JSON. */
    static PgType typeFor(Field field, DictionaryProvider dictionaries) throws AdbcException {
        ValueType values = ValueType.of(field, dictionaries);
        PgType type = Scalar.holding(values);
        if (type != null) {
            return type;
        }
        ValueType items = ValueType.of(values.storage().getChildren().get(0), dictionaries);
        PgType element = Scalar.holding(items);
        return element == null || items.kind() == ValueType.Kind.STRUCT || items.kind() == ValueType.Kind.MAP
                ? PgType.of(Scalar.JSON)
                : element.array();
    }
}
