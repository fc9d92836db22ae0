package dev.pintail.sql.scope;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A term among its neighbours.
 *
 * @param around the group that holds them, if it is in the same clause
 */
public record Spot(List<Term> terms, int index, @Nullable Spot around) {
    public Term term() {
        return at(0);
    }

    /** The term so many places on, or back if negative. */
    public Term at(int offset) {
        int at = index + offset;
        return at >= 0 && at < terms.size() ? terms.get(at) : Term.NOTHING;
    }

    public Spot moved(int offset) {
        return new Spot(terms, index + offset, around);
    }

    /** The first place inside this group. */
    public Spot inside() {
        return new Spot(term().children(), 0, this);
    }

    /** The term before the brackets around this one: a function's name, for one. */
    public Term caller() {
        return around == null ? Term.NOTHING : around.at(-1);
    }

    /** This place, or the outermost group around it. */
    public Spot top() {
        return around == null ? this : around.top();
    }

    /** Whether this starts a list or follows a comma. */
    public boolean startsItem() {
        return index == 0 || at(-1).is(",");
    }

    /** The terms between the commas on either side. */
    public List<Term> item() {
        int start = index;
        int end = index;
        while (start > 0 && !terms.get(start - 1).is(",")) {
            start--;
        }
        while (end < terms.size() && !terms.get(end).is(",")) {
            end++;
        }
        return terms.subList(start, end);
    }

    /** Whether a whole value stands before this place. */
    public boolean followsValue() {
        if (at(-1).kind() == Term.Kind.STAR) {
            return !at(-1).names().isEmpty() || !at(-2).endsValue();
        }
        return at(-1).endsValue() && !(at(-1).is("(") && at(-2).is("on") && at(-3).is("distinct"));
    }

    /** Visits each of the terms and what their groups hold, and the subqueries only if asked. */
    public static void walk(List<Term> terms, boolean subqueries, Consumer<Spot> visitor) {
        new Spot(terms, 0, null).walkOn(subqueries, visitor);
    }

    private void walkOn(boolean subqueries, Consumer<Spot> visitor) {
        for (int i = 0; i < terms.size(); i++) {
            Spot spot = new Spot(terms, i, around);
            visitor.accept(spot);
            if (spot.term().kind() == Term.Kind.GROUP
                    && (subqueries || !spot.term().isQuery())) {
                spot.inside().walkOn(subqueries, visitor);
            }
        }
    }
}
