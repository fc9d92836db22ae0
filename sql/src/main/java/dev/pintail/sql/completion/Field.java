package dev.pintail.sql.completion;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Key;
import dev.pintail.sql.vocabulary.Entry;
import dev.pintail.sql.vocabulary.Names;
import dev.pintail.sql.vocabulary.Vocabulary;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that a source or a query gives.
 *
 * @param name empty if it has none, or stands for columns that are not known
 * @param relation where it comes from, with {@code column} its name there
 * @param stem what it is about, however its table spells that: {@code custkey} for c_custkey, {@code userid} for users.id
 */
record Field(
        String name,
        String type,
        String typeLabel,
        String comment,
        @Nullable Entry relation,
        String column,
        String stem) {
    static final Field UNKNOWN = named("");

    private static final Pattern KEY_STEM = Pattern.compile(".*(id|key)");

    /** A column of which only the name is known. */
    static Field named(String name) {
        return new Field(name, "", "col", "", null, name, stemOf(name));
    }

    static List<Field> of(List<CatalogNode> columns, @Nullable Entry relation) {
        if (columns.isEmpty()) {
            return List.of(UNKNOWN);
        }
        String first = columns.get(0).name();
        String prefix = first.substring(0, first.indexOf('_') + 1);
        boolean shared = columns.size() > 1
                && columns.stream().allMatch(column -> column.name().startsWith(prefix));
        return columns.stream()
                .map(column -> {
                    String stem = stemOf(column.name().substring(shared ? prefix.length() : 0));
                    return new Field(
                            column.name(),
                            column.type(),
                            column.typeLabel(),
                            column.comment().orElse(""),
                            relation,
                            column.name(),
                            stem.equals("id") && relation != null ? singular(stemOf(relation.name())) + stem : stem);
                })
                .toList();
    }

    static String stemOf(String name) {
        return Names.fold(name).replace("_", "").replace(" ", "");
    }

    private static String singular(String noun) {
        if (noun.endsWith("ies")) {
            return noun.substring(0, noun.length() - 3) + "y";
        }
        if (noun.endsWith("sses") || noun.endsWith("xes") || noun.endsWith("ches")) {
            return noun.substring(0, noun.length() - 2);
        }
        return noun.endsWith("s") && !noun.endsWith("ss") ? noun.substring(0, noun.length() - 1) : noun;
    }

    Field renamed(String other) {
        return new Field(other, type, typeLabel, comment, relation, column, relation == null ? stemOf(other) : stem);
    }

    /** Whether it identifies rows, by a declared key or by its name. A date or an amount within a key does not. */
    boolean isKey() {
        if (KEY_STEM.matcher(stem).matches()) {
            return true;
        }
        return relation != null
                && relation.keys().stream()
                        .anyMatch(key -> key.kind() == Key.Kind.FOREIGN
                                ? key.columns().contains(column)
                                : key.kind() == Key.Kind.PRIMARY
                                        && key.columns().equals(List.of(column)));
    }

    /** Whether a foreign key pairs this column with the other. */
    boolean refersTo(Field other, Vocabulary vocabulary) {
        return relation != null
                && other.relation != null
                && relation.keys().stream()
                        .anyMatch(key -> key.kind() == Key.Kind.FOREIGN
                                && key.columns().contains(column)
                                && key.referencedColumns()
                                        .get(key.columns().indexOf(column))
                                        .equalsIgnoreCase(other.column)
                                && Objects.equals(other.relation, vocabulary.referencedBy(key)));
    }

    /** The offer of this column, with {@code owner} the name of its source. */
    Offers.Text text(String label, String insert, Candidate.Kind kind, String owner) {
        String home = relation == null ? owner : relation.name();
        String detail = (home.isEmpty() ? name : home + "." + column) + (type.isEmpty() ? "" : "  " + type);
        return new Offers.Text(
                label, insert, kind, typeLabel, home, comment.isEmpty() ? detail : detail + " · " + comment);
    }
}
