package dev.pintail.duckdb;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.HomeFolder;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Describes what stands after {@code FROM} and is no relation. Binding can download, attach or wait on a pipe, so only
 * local files in the built-in formats and a few functions without effects are looked at.
 */
final class DuckDbSources {
    private static final Pattern DATA_FILE = Pattern.compile("(?is).*\\.(csv|tsv|json|jsonl|ndjson|parquet)(\\.gz)?");
    private static final Pattern READER = Pattern.compile("read_(csv|json|ndjson)(_auto)?|read_parquet|parquet_scan");
    private static final Pattern GENERATOR = Pattern.compile(
            "range|generate_series|duckdb_(columns|constraints|databases|functions|schemas|settings|tables|views)");
    private static final Pattern PATTERN_TAIL = Pattern.compile("(?s)[^/\\\\]*[*?\\[].*");

    private DuckDbSources() {}

    static List<CatalogNode> columns(String source, SystemTables system) throws DatabaseException {
        return isHarmless(source)
                ? system.rows("describe select * from " + source).stream()
                        .map(row -> DuckDbCatalog.column(row.subList(0, 1), row.get(1), row.get(2)))
                        .toList()
                : List.of();
    }

    private static boolean isHarmless(String source) {
        List<Token> tokens = Lexer.tokens(source, DuckDbDialect.INSTANCE).stream()
                .filter(token -> !token.isTrivia())
                .toList();
        if (tokens.size() == 1) {
            return DATA_FILE.matcher(valueOf(tokens.get(0), source)).matches() && isLocal(tokens.get(0), source);
        }
        long brackets = tokens.stream()
                .filter(token -> token.isSymbol(source, '(') || token.isSymbol(source, ')'))
                .count();
        if (tokens.size() < 3
                || brackets != 2
                || !tokens.get(1).isSymbol(source, '(')
                || !tokens.get(tokens.size() - 1).isSymbol(source, ')')
                || source.toLowerCase(Locale.ROOT).contains("rejects")
                || tokens.stream().anyMatch(token -> token.kind() == Token.Kind.SEMICOLON)) {
            return false;
        }
        String function = tokens.get(0).text(source).toLowerCase(Locale.ROOT);
        return GENERATOR.matcher(function).matches()
                || (READER.matcher(function).matches() && readsLocalFiles(tokens, source));
    }

    /** Whether the first argument is a local path, or a list of them. */
    private static boolean readsLocalFiles(List<Token> call, String source) {
        boolean list = call.get(2).isSymbol(source, '[');
        int at = list ? 3 : 2;
        while (at + 1 < call.size() && isLocal(call.get(at), source)) {
            Token next = call.get(at + 1);
            if (!list || !next.isSymbol(source, ',')) {
                return list
                        ? next.isSymbol(source, ']') && at + 2 < call.size() && endsArgument(call.get(at + 2), source)
                        : endsArgument(next, source);
            }
            at += 2;
        }
        return false;
    }

    private static boolean endsArgument(Token token, String source) {
        return token.isSymbol(source, ',') || token.isSymbol(source, ')');
    }

    /** The value of a plain string, and empty for any other token. */
    private static String valueOf(Token token, String source) {
        String text = token.text(source);
        return text.length() > 2 && text.startsWith("'") && text.endsWith("'")
                ? text.substring(1, text.length() - 1).replace("''", "'")
                : "";
    }

    /** A regular file, or a pattern for data files of one folder. A pattern over folders may search a whole disk. */
    private static boolean isLocal(Token token, String source) {
        String path = HomeFolder.expand(valueOf(token, source));
        String folder = PATTERN_TAIL.matcher(path).replaceFirst("");
        try {
            if (path.contains("://") || folder.equals(path)) {
                return !path.contains("://") && Files.isRegularFile(Path.of(path));
            }
            return !path.contains("**") && DATA_FILE.matcher(path).matches() && Files.isDirectory(Path.of(folder));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
