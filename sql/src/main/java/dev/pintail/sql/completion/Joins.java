package dev.pintail.sql.completion;

import dev.pintail.spi.Key;
import dev.pintail.sql.scope.Block;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import dev.pintail.sql.vocabulary.Entry;
import dev.pintail.sql.vocabulary.Names;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** Whole conditions after {@code ON}: from foreign keys, or else from columns that are called alike. */
final class Joins {
    private static final int FOREIGN_KEY = 2_000;
    private static final int KEY_NAMES = 1_000;
    /** How many of the sources before the joined one are tried. */
    private static final int MAX_PARTNERS = 32;

    private final Site site;
    private final Offers offers;
    private final Source joined;
    private final Block block;

    private Joins(Site site, Offers offers, Source joined) {
        this.site = site;
        this.offers = offers;
        this.joined = joined;
        this.block = site.position.block();
    }

    static boolean offer(Site site, Offers offers) {
        Spot spot = site.spot;
        List<Source> sources = site.position.view().visible();
        boolean starts = spot.index() == 0 || spot.at(-1).is("and");
        boolean alone = spot.at(1).isNothing()
                || (spot.at(1).isName() && spot.at(1).endsValue())
                || spot.at(1).is("and");
        boolean inCall = spot.caller().endsValue();
        if (site.position.isIn(Clause.Kind.ON)
                && starts
                && alone
                && !inCall
                && sources.size() > 1
                && !site.inQuotedName()) {
            int last = sources.size() - 1;
            Joins joins = new Joins(site, offers, sources.get(last));
            for (int i = last - 1; i >= Math.max(0, last - MAX_PARTNERS); i--) {
                joins.with(sources.get(i));
            }
        }
        return false;
    }

    private void with(Source other) {
        List<Field> own = site.resolver.columns(joined, block);
        List<Field> others = site.resolver.columns(other, block);
        boolean forward = foreignKeys(own, others, (from, to) -> add(from, other, to, FOREIGN_KEY, "fk"));
        boolean backward = foreignKeys(others, own, (from, to) -> add(to, other, from, FOREIGN_KEY, "fk"));
        if (forward || backward) {
            return;
        }
        Map<String, Field> byStem = new HashMap<>();
        others.forEach(field -> byStem.putIfAbsent(field.stem(), field));
        for (Field field : own) {
            Field namesake = byStem.getOrDefault(field.stem(), Names.find(others, Field::name, field.name()));
            if (namesake != null && !field.name().isEmpty() && !namesake.name().isEmpty()) {
                boolean keys = field.isKey() && field.stem().equals(namesake.stem());
                add(List.of(field), other, List.of(namesake), keys ? KEY_NAMES : 0, "join");
            }
        }
    }

    /** Gives the columns at both ends of each foreign key that leads from one side to the other, also through subqueries. */
    private boolean foreignKeys(
            List<Field> holder, List<Field> referenced, BiConsumer<List<Field>, List<Field>> found) {
        boolean any = false;
        Set<Entry> relations = new LinkedHashSet<>();
        holder.forEach(field -> Optional.ofNullable(field.relation()).ifPresent(relations::add));
        for (Entry relation : relations) {
            for (Key key : relation.keys()) {
                Entry target = site.vocabulary.referencedBy(key);
                List<Field> from = pick(holder, relation, key.columns());
                List<Field> to = target == null ? List.of() : pick(referenced, target, key.referencedColumns());
                if (!to.isEmpty() && from.size() == key.columns().size() && to.size() == from.size()) {
                    found.accept(from, to);
                    any = true;
                }
            }
        }
        return any;
    }

    private static List<Field> pick(List<Field> fields, Entry relation, List<String> columns) {
        return columns.stream()
                .flatMap(column -> fields.stream()
                        .filter(field -> relation.equals(field.relation())
                                && field.column().equalsIgnoreCase(column))
                        .limit(1))
                .toList();
    }

    private void add(List<Field> own, Source other, List<Field> others, int score, String label) {
        StringJoiner parts = new StringJoiner(" " + keyword("and") + " ");
        for (int i = 0; i < own.size(); i++) {
            parts.add(site.spell(joined, own.get(i).name()) + " = "
                    + site.spell(other, others.get(i).name()));
        }
        String condition = parts.toString();
        Term first = site.position.clause().terms().get(0);
        if (site.caret.text().substring(first.start(), site.caret.start()).contains(condition)) {
            return;
        }
        String detail = score == FOREIGN_KEY ? "foreign key" : "matching names";
        offers.add(
                condition,
                Offers.Tier.FIRST,
                score,
                () -> new Offers.Text(condition, condition, Candidate.Kind.CONDITION, label, "", detail));
    }

    /** The typed letters start a name here, so only the statement's first word shows the case of keywords. */
    private String keyword(String word) {
        return Character.isUpperCase(site.caret
                        .text()
                        .charAt(site.position.statement().get(0).start()))
                ? word.toUpperCase(Locale.ROOT)
                : word;
    }
}
