package dev.pintail.sql.completion;

import dev.pintail.spi.Completion;
import dev.pintail.sql.completion.Offers.Tier;
import dev.pintail.sql.completion.Resolver.Bound;
import dev.pintail.sql.scope.Block;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Cte;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.vocabulary.Entry;
import dev.pintail.sql.vocabulary.Match;
import dev.pintail.sql.vocabulary.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows a dot or a colon: a source's columns, a struct's fields, or the next level of the catalog. */
final class Members {
    /** How many relations an alias that the statement has yet to define is guessed to be. */
    private static final int MAX_GUESSES = 5;

    private final Site site;
    private final Offers offers;

    private Members(Site site, Offers offers) {
        this.site = site;
        this.offers = offers;
    }

    /** A colon has other uses, so it counts only after a name that has members. */
    static boolean offer(Site site, Offers offers) {
        Spot spot = site.spot;
        Members members = new Members(site, offers);
        if (!site.qualifier().isEmpty()) {
            if (!members.of(site.qualifier())) {
                members.guess(site.qualifier());
            }
            return true;
        }
        boolean touching = spot.at(-2).end() + 1 == site.caret.start();
        return spot.at(-1).is(":")
                && spot.at(-2).isName()
                && touching
                && members.of(spot.at(-2).names());
    }

    /** Returns whether the names mean anything. */
    private boolean of(List<String> names) {
        if (site.expected == Expected.TYPE) {
            Words.search(site, offers, Completion.Kind.TYPE, Tier.LIKELY);
            return true;
        }
        boolean wantsColumn = site.expected != Expected.RELATION && site.expected != Expected.NEW_NAME;
        if (wantsColumn && inStatement(names)) {
            return true;
        }
        List<Entry> containers = site.vocabulary.containers(names);
        Relations relations = new Relations(site, offers);
        containers.forEach(relations::offerMembers);
        Entry relation = wantsColumn ? site.vocabulary.relation(names) : null;
        if (relation != null) {
            offer(site.resolver.columns(relation), Candidate.Kind.COLUMN, "");
        }
        return relation != null || !containers.isEmpty();
    }

    private boolean inStatement(List<String> names) {
        Block.View view = site.position.view();
        boolean excluded = names.size() == 1
                && names.get(0).equalsIgnoreCase("excluded")
                && view.block().has(Clause.Kind.ACTION);
        List<Bound> columns = excluded && !view.visible().isEmpty()
                ? site.resolver.ofSource(List.of(view.visible().get(0).name()), view)
                : site.resolver.ofSource(names, view);
        if (!columns.isEmpty()) {
            ColumnOdds odds = new ColumnOdds(site);
            for (Bound column : columns) {
                add(column.field(), Candidate.Kind.COLUMN, column.source().name(), odds, column.source());
            }
            return true;
        }
        Field struct = site.resolver.field(names, view);
        List<Field> fields = struct == null ? List.of() : site.resolver.members(struct);
        offer(fields, Candidate.Kind.FIELD, names.get(names.size() - 1));
        Cte cte = fields.isEmpty() && names.size() == 1 ? view.block().cte(names.get(0)) : null;
        if (cte != null) {
            offer(site.resolver.columns(cte), Candidate.Kind.COLUMN, cte.name());
        }
        return !fields.isEmpty() || cte != null;
    }

    /** Before there is a {@code FROM}, {@code oi.} is probably order_items. */
    private void guess(List<String> names) {
        if (names.size() > 1
                || site.expected != Expected.VALUE
                || site.position.block().has(Clause.Kind.FROM)) {
            return;
        }
        site.vocabulary.relationsOnPath().search(Names.fold(names.get(0)), MAX_GUESSES, (relation, match) -> {
            if (match.quality() != Match.Quality.FUZZY) {
                offer(site.resolver.columns(relation), Candidate.Kind.COLUMN, "");
            }
        });
    }

    private void offer(List<Field> fields, Candidate.Kind kind, String owner) {
        ColumnOdds odds = new ColumnOdds(site);
        fields.forEach(field -> add(field, kind, owner, odds, null));
    }

    private void add(Field field, Candidate.Kind kind, String owner, ColumnOdds odds, @Nullable Source source) {
        String name = field.name();
        Match match = Match.of(offers.typed(), name);
        if (match != null) {
            offers.add(
                    name,
                    match,
                    Tier.LIKELY,
                    odds.of(field, source),
                    () -> field.text(name, site.spell(name), kind, owner));
        }
    }
}
