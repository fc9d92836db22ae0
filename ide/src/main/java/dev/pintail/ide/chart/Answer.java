package dev.pintail.ide.chart;

import dev.pintail.data.engine.Engine;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row that the engine gave, as text. */
public record Answer(List<@Nullable String> values) {
    public static List<Answer> all(Engine engine, String sql) throws IOException {
        return engine.texts(sql).stream().map(Answer::new).toList();
    }

    /** For a query that gives one row. */
    public static Answer only(Engine engine, String sql) throws IOException {
        return all(engine, sql).get(0);
    }

    public @Nullable String text(int column) {
        return values.get(column);
    }

    /** Zero for a null. */
    public long whole(int column) {
        String text = text(column);
        return text == null ? 0 : Long.parseLong(text);
    }

    /** NaN for a null, and for whatever is not finite. */
    public double real(int column) {
        String text = text(column);
        return text == null || text.endsWith("nan") || text.endsWith("inf") ? Double.NaN : Double.parseDouble(text);
    }
}
