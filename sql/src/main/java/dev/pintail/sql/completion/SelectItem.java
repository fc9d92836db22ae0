package dev.pintail.sql.completion;

import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import java.util.List;
import java.util.Set;

/** An item of a select list: its expression, and its alias or an empty one. */
record SelectItem(List<Term> value, String alias) {
    private static final Set<String> NO_ALIAS =
            Term.wordSet("end null true false asc desc year month day hour minute second");
    private static final Set<String> NO_COLUMN = Term.wordSet("null true false");

    static SelectItem of(List<Term> terms) {
        Spot last = new Spot(terms, terms.size() - 1, null);
        if (terms.size() > 2 && terms.get(0).isName() && terms.get(1).is(":")) {
            return new SelectItem(terms.subList(2, terms.size()), terms.get(0).name());
        }
        if (last.term().isName() && last.at(-1).is("as")) {
            return new SelectItem(
                    terms.subList(0, terms.size() - 2), last.term().name());
        }
        if (last.term().isName() && last.at(-1).endsValue() && !last.term().isAny(NO_ALIAS)) {
            return new SelectItem(
                    terms.subList(0, terms.size() - 1), last.term().name());
        }
        return new SelectItem(terms, "");
    }

    /** Whether it is only a name, perhaps cast, and so is called by that name. */
    boolean isColumn() {
        return !value.isEmpty()
                && value.get(0).isName()
                && !value.get(0).isAny(NO_COLUMN)
                && (value.size() == 1 || (value.size() == 3 && value.get(1).is("::")));
    }
}
