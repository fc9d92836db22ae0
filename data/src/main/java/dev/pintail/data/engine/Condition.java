package dev.pintail.data.engine;

import dev.pintail.data.store.RowView;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.embedded.files.SqlText;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows for which one expression in DuckDB's SQL is true. It can read the rows and nothing else. */
public record Condition(String sql) implements Filter {
    /** What may reach a column without spelling its name. */
    private static final Pattern REACHES_ANY_COLUMN = Pattern.compile("\\b(columns|select|from|result)\\b|#|u&");

    private static final Pattern UNKNOWN_COLUMN = Pattern.compile("Referenced column (\".*\") not found");
    private static final Pattern PARSE_ERROR = Pattern.compile("\"error_message\":\"((?:[^\"\\\\]|\\\\.)*+)\"");

    @Override
    public String words() {
        return sql;
    }

    @Override
    public void choose(Rows rows, RowView.Sink sink, Task task) throws IOException {
        try (Engine engine = new Engine(new Sandbox(rows.store(), task))) {
            requireOneExpression(engine);
            engine.load(rows, mentionedColumns(rows), Engine::forSql, rows, task);
            if (rows.rowCount() > 0) {
                ask(engine, sink, task);
            }
        }
    }

    private void ask(Engine engine, RowView.Sink sink, Task task) throws IOException {
        try {
            engine.rowNumbers("WHERE (" + sql + "\n)", sink);
        } catch (IOException e) {
            Matcher unknown = UNKNOWN_COLUMN.matcher(String.valueOf(e.getMessage()));
            if (unknown.lookingAt()) {
                throw new IOException("the result has no column " + unknown.group(1), e);
            }
            List<String> spelled = engine.columnsSeen(Conversion.Likeness.SPELLED);
            if (e instanceof InterruptedIOException || spelled.isEmpty()) {
                throw e;
            }
            throw new IOException(
                    String.valueOf(e.getMessage()).replaceFirst("\\.?$", ". ") + "No one SQL type holds the values of "
                            + spelled.get(0) + ", so they are text here; try_cast reads numbers from it",
                    e);
        }
        List<String> rounded = engine.columnsSeen(Conversion.Likeness.ROUNDED);
        if (!rounded.isEmpty()) {
            task.warn(rounded.get(0) + " was compared to 15 digits");
        }
    }

    /** Text that closed the parentheses around it would not parse without them. */
    private void requireOneExpression(Engine engine) throws IOException {
        if (sql.indexOf('\0') >= 0) {
            throw new IOException("a condition cannot have a NUL character");
        }
        String enclosed = parse(engine, "SELECT (" + sql + "\n)");
        String bare = parse(engine, "SELECT CASE WHEN " + sql + "\nTHEN 1 END");
        if (enclosed.startsWith("{\"error\":true")) {
            Matcher message = PARSE_ERROR.matcher(enclosed);
            String words = message.find()
                    ? message.group(1).replaceAll("(?s)\\\\n.*", "").replaceAll("\\\\(.)", "$1")
                    : "";
            throw new IOException(
                    words.contains("syntax error") && !words.endsWith("\")\"")
                            ? words
                            : "a condition is one whole expression, such as price > 10");
        } else if (bare.startsWith("{\"error\":true")) {
            throw new IOException("a condition is one whole expression, such as price > 10");
        } else if (enclosed.contains("\"type\":\"TABLE_FUNCTION\"")) {
            throw new IOException("a condition cannot call a table function");
        }
    }

    private static String parse(Engine engine, String statement) throws IOException {
        String query = "SELECT json_serialize_sql(" + SqlText.literal(statement) + ")::VARCHAR";
        return Objects.requireNonNull(engine.texts(query).get(0).get(0));
    }

    /** One too many costs only time. */
    private List<Integer> mentionedColumns(Rows rows) {
        String text = sql.toLowerCase(Locale.ROOT);
        boolean any = REACHES_ANY_COLUMN.matcher(text).find();
        List<String> names = Engine.names(rows);
        return IntStream.range(0, names.size())
                .filter(column -> any || mentions(text, names.get(column).toLowerCase(Locale.ROOT)))
                .boxed()
                .toList();
    }

    private static boolean mentions(String text, String name) {
        return Pattern.compile("(?<![a-z_])" + Pattern.quote(name.replace("\"", "\"\"")) + "(?!\\w)")
                .matcher(text)
                .find();
    }
}
