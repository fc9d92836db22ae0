package dev.pintail.ide.profile;

import dev.pintail.data.engine.Engine;
import dev.pintail.ide.chart.Answer;
import java.io.IOException;
import java.util.List;

/**
 * A column's values, counted and compared exactly. A value is given by a row that has it.
 *
 * @param values how many are not null
 * @param least -1, like {@code greatest}, if no value has a place in the order
 * @param frequent the most frequent first
 */
record Census(long rows, long values, long distinct, long least, long greatest, List<Tally> frequent) {
    record Tally(long row, long count) {}

    private static final int MOST_FREQUENT = 10;

    /** NaN, which the engine puts after every number, is not taken for the greatest. */
    static Census of(Engine engine, int column, boolean hasNan) throws IOException {
        String c = engine.column(column).sql();
        String ordered = hasNan ? "%1$s < (SELECT max(%1$s) FROM %2$s)".formatted(c, Engine.TABLE) : "true";
        Answer whole = Answer.only(engine, """
                SELECT count(*), count(%1$s), arg_min(%2$s, %1$s) FILTER (%3$s), arg_max(%2$s, %1$s) FILTER (%3$s)
                FROM %4$s""".formatted(c, Engine.ROW, ordered, Engine.TABLE));
        List<Answer> groups = Answer.all(engine, """
                SELECT min(%2$s), count(*) FROM %3$s WHERE %1$s IS NOT NULL
                GROUP BY %1$s ORDER BY 2 DESC, 1 LIMIT %4$s""".formatted(c, Engine.ROW, Engine.TABLE, MOST_FREQUENT));
        long distinct;
        if (groups.size() < MOST_FREQUENT) {
            distinct = groups.size();
        } else if (groups.get(0).whole(1) == 1) {
            distinct = whole.whole(1);
        } else {
            distinct = Answer.only(
                            engine,
                            "SELECT count(%1$s) FROM (SELECT DISTINCT %1$s FROM %2$s)".formatted(c, Engine.TABLE))
                    .whole(0);
        }
        boolean none = whole.text(2) == null;
        return new Census(
                whole.whole(0),
                whole.whole(1),
                distinct,
                none ? -1 : whole.whole(2),
                none ? -1 : whole.whole(3),
                groups.stream()
                        .map(group -> new Tally(group.whole(0), group.whole(1)))
                        .toList());
    }

    boolean repeats() {
        return distinct < values;
    }
}
