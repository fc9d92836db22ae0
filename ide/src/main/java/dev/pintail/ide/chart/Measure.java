package dev.pintail.ide.chart;

import dev.pintail.data.engine.Engine;
import dev.pintail.data.engine.SqlColumn;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.results.Numerals;
import dev.pintail.ide.results.Subject;
import java.io.IOException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A column of the engine's table as places along an axis, with how many of its rows have none.
 *
 * @param sql gives a double
 * @param low of the finite values; NaN, like {@code high}, if there are none
 */
public record Measure(String sql, Scale scale, double low, double high, long nulls, long nans, long infinities) {
    /** Null if the column holds neither numbers nor times. Text counts as times if all of it is ISO dates or timestamps. */
    public static @Nullable Measure of(Engine engine, Subject subject, int index) throws IOException {
        SqlColumn column = engine.column(index);
        String name = subject.name(index);
        String c = column.sql();
        return switch (column.kind()) {
            case INTEGER -> of(engine, c + "::DOUBLE", Numerals.areLabels(name) ? Scale.LABEL : Scale.WHOLE);
            case DECIMAL, DOUBLE -> of(engine, c + "::DOUBLE", Scale.REAL);
            // By way of its text, so that 0.1 does not become 0.10000000149.
            case FLOAT -> of(engine, c + "::VARCHAR::DOUBLE", Scale.REAL);
            case DATE -> of(engine, seconds(c), Scale.DATE);
            case TIMESTAMP -> of(engine, seconds(c), Scale.TIMESTAMP);
            case TIMESTAMP_WITH_ZONE -> of(engine, seconds(c + "::TIMESTAMPTZ::TIMESTAMP"), Scale.TIMESTAMP);
            case TIME -> of(engine, "epoch(" + c + ")", Scale.TIME);
            case TEXT -> ofText(engine, c + "::VARCHAR");
            // Such as DuckDB's BIGNUM.
            default ->
                Numerals.areNumbers(subject.columns().get(index))
                        ? of(engine, "try_cast(" + c + "::VARCHAR AS DOUBLE)", Scale.REAL)
                        : null;
        };
    }

    private static @Nullable Measure ofText(Engine engine, String text) throws IOException {
        String moment = "try_cast(" + text + " AS TIMESTAMP)";
        String isIso = "regexp_matches(%s, '^\\d{4}-\\d\\d-\\d\\d') AND %s IS NOT NULL".formatted(text, moment);
        String other =
                "SELECT 1 FROM %s WHERE %s IS NOT NULL AND NOT (%s) LIMIT 1".formatted(Engine.TABLE, text, isIso);
        if (!engine.texts(other).isEmpty()) {
            return null;
        }
        String longest = engine.texts("SELECT max(length(" + text + ")) FROM " + Engine.TABLE)
                .get(0)
                .get(0);
        return longest == null
                ? null
                : of(engine, "epoch(" + moment + ")", longest.equals("10") ? Scale.DATE : Scale.TIMESTAMP);
    }

    private static String seconds(String moment) {
        return "CASE WHEN isinf(%1$s) THEN 'inf'::DOUBLE ELSE epoch(%1$s) END".formatted(moment);
    }

    public static Measure of(Engine engine, String sql, Scale scale) throws IOException {
        Answer row = Answer.only(engine, """
                SELECT min(v) FILTER (isfinite(v)), max(v) FILTER (isfinite(v)),
                  count(*) - count(v), count(*) FILTER (isnan(v)), count(*) FILTER (isinf(v))
                FROM (SELECT %s AS v FROM %s)""".formatted(sql, Engine.TABLE));
        return new Measure("(" + sql + ")", scale, row.real(0), row.real(1), row.whole(2), row.whole(3), row.whole(4));
    }

    public boolean isEmpty() {
        return Double.isNaN(low);
    }

    /** The SQL condition that a row has a place. */
    public String finite() {
        return "isfinite(" + sql + ")";
    }

    /** Such as {@code 2 nulls, 1 NaN}; empty if every row has a place. */
    String omissions() {
        StringJoiner parts = new StringJoiner(", ");
        if (nulls > 0) {
            parts.add(Quantities.count(nulls, "null"));
        }
        if (nans > 0) {
            parts.add(Quantities.grouped(nans) + " NaN");
        }
        if (infinities > 0) {
            parts.add(Quantities.grouped(infinities) + " infinite");
        }
        return parts.toString();
    }

    /** The number in SQL, exactly. */
    public static String literal(double number) {
        return "'" + number + "'::DOUBLE";
    }
}
