package dev.pintail.jdbc;

import dev.pintail.jdbc.driver.MetadataRows;
import dev.pintail.jdbc.types.Vendor;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Completion.Kind;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A database's dialect and its words for completion, as its driver tells them. */
final class Words {
    private Words() {}

    static Dialect dialect(DatabaseMetaData database, Vendor vendor) throws SQLException {
        Dialect standard = Dialect.standard().withReservedWords(split(database.getSQLKeywords()));
        Dialect dialect = switch (vendor) {
            case POSTGRESQL ->
                standard.with(
                        Feature.DOLLAR_QUOTES, Feature.ESCAPE_STRINGS, Feature.NESTED_COMMENTS, Feature.ATOMIC_BODIES);
            case MYSQL -> standard.with(Feature.TRIGGER_BODIES, Feature.HASH_COMMENTS);
            case SQLITE ->
                standard.with(Feature.TRIGGER_BODIES, Feature.BRACKET_IDENTIFIERS, Feature.BACKTICK_IDENTIFIERS);
            case OTHER -> standard.with(Feature.DOLLAR_QUOTES);
        };
        if ("`".equals(database.getIdentifierQuoteString())) {
            dialect = dialect.with(
                    Feature.BACKTICK_IDENTIFIERS, Feature.QUOTES_WITH_BACKTICKS, Feature.BACKSLASH_ESCAPES);
        }
        return database.storesUpperCaseIdentifiers()
                ? dialect.with(Feature.FOLDS_TO_UPPER_CASE)
                : database.storesLowerCaseIdentifiers() ? dialect.with(Feature.FOLDS_TO_LOWER_CASE) : dialect;
    }

    static List<Completion> completions(DatabaseMetaData database) throws SQLException {
        Set<Completion> words = new LinkedHashSet<>();
        add(Kind.KEYWORD, split(database.getSQLKeywords()), words);
        for (String list : Arrays.asList(
                database.getNumericFunctions(),
                database.getStringFunctions(),
                database.getSystemFunctions(),
                database.getTimeDateFunctions())) {
            add(Kind.FUNCTION, split(list), words);
        }
        String catalog = database.getConnection().getCatalog();
        add(Kind.FUNCTION, MetadataRows.texts(() -> database.getFunctions(catalog, null, "%"), "FUNCTION_NAME"), words);
        add(Kind.TYPE, MetadataRows.texts(database::getTypeInfo, "TYPE_NAME"), words);
        return List.copyOf(words);
    }

    private static void add(Kind kind, List<String> names, Set<Completion> words) {
        names.stream().filter(name -> !name.isBlank()).forEach(name -> words.add(Completion.of(kind, name)));
    }

    private static List<String> split(@Nullable String list) {
        return Stream.of(Objects.requireNonNullElse(list, "").split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
