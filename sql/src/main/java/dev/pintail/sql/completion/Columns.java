package dev.pintail.sql.completion;

import dev.pintail.sql.completion.Offers.Text;
import dev.pintail.sql.completion.Offers.Tier;
import dev.pintail.sql.completion.Resolver.Bound;
import dev.pintail.sql.scope.Block;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import dev.pintail.sql.vocabulary.Entry;
import dev.pintail.sql.vocabulary.Match;
import dev.pintail.sql.vocabulary.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns in scope, the aliases of their sources, and the names that the select list gives. */
final class Columns {
    private static final int PER_OUTER_BLOCK = -15;
    private static final int LISTED = -1_000;
    private static final int OUTPUT = 40;
    private static final int ALIAS = -5;
    private static final int SAME_RELATION = 30;
    /** How many relations the columns typed so far may hint at, before there is a {@code FROM}. */
    private static final int MAX_HINTED = 20;

    private final Site site;
    private final Offers offers;
    private final Block block;

    private Columns(Site site, Offers offers) {
        this.site = site;
        this.offers = offers;
        this.block = site.position.block();
    }

    static boolean offer(Site site, Offers offers) {
        Columns columns = new Columns(site, offers);
        boolean opensList = site.expected == Expected.COLUMN && site.spot.index() == 0 && site.spot.around() != null;
        if (site.isIdle() && !opensList && offers.isEmpty()) {
            return true;
        }
        switch (site.expected) {
            case COLUMN -> columns.bare();
            case VALUE -> columns.inExpression();
            case ANYTHING -> columns.ofAnyRelation(Tier.POSSIBLE);
            default -> {}
        }
        return site.isIdle() || site.inQuotedName() || (site.expected == Expected.COLUMN && site.spot.around() != null);
    }

    /** A list of one relation's columns, in which none comes twice. */
    private void bare() {
        Set<String> listed = new HashSet<>();
        Term.items(site.spot.terms())
                .forEach(item -> listed.add(Names.fold(item.get(0).name())));
        for (Field field : listable()) {
            String name = field.name();
            int score = listed.contains(Names.fold(name))
                    ? LISTED
                    : site.position.isIn(Clause.Kind.SET) && field.isKey() ? -1 : 0;
            offers.add(name, Tier.LIKELY, score, () -> field.text(name, site.spell(name), Candidate.Kind.COLUMN, ""));
        }
    }

    private List<Field> listable() {
        Spot around = site.spot.around();
        if (around != null && around.at(-2).is("references")) {
            Entry relation = around.at(-1).isName()
                    ? site.vocabulary.relation(around.at(-1).names())
                    : null;
            return relation == null ? List.of() : site.resolver.columns(relation);
        }
        if (around != null && site.position.isIn(Clause.Kind.HEAD)) {
            return around.top().term().listedNames().stream()
                    .filter(name -> !site.dialect.isReserved(name))
                    .map(Field::named)
                    .toList();
        }
        List<Source> sources = site.position.view().visible();
        if (sources.isEmpty()) {
            return List.of();
        }
        if (!site.position.isIn(Clause.Kind.USING)) {
            return site.resolver.columns(sources.get(0), block);
        }
        Block.View left = new Block.View(block, sources.size() - 1);
        return site.resolver.columns(sources.get(sources.size() - 1), block).stream()
                .filter(field -> site.resolver.column(List.of(field.name()), left) != null)
                .toList();
    }

    private void inExpression() {
        ColumnOdds odds = new ColumnOdds(site);
        outputs(odds);
        List<Bound> scope = site.resolver.inScope(site.position.view());
        Map<String, List<Bound>> namesakes = new HashMap<>();
        scope.forEach(column -> namesakes
                .computeIfAbsent(Names.fold(column.field().name()), name -> new ArrayList<>())
                .add(column));
        Source previous = null;
        for (Bound column : scope) {
            Field field = column.field();
            Source source = column.source();
            Match match = Match.of(offers.typed(), field.name());
            if (match != null) {
                List<Bound> same = namesakes.getOrDefault(Names.fold(field.name()), List.of());
                int score = odds.of(field, source) + PER_OUTER_BLOCK * column.depth();
                offers.add(field.name(), match, Tier.LIKELY, score, () -> text(column, isAmbiguous(column, same)));
            }
            if (!source.equals(previous)) {
                alias(source);
                previous = source;
            }
        }
        boolean blind = block.view().visible().isEmpty() && site.position.isIn(Clause.Kind.SELECT);
        if (blind) {
            ofHintedRelations(odds);
            ofAnyRelation(Tier.POSSIBLE);
        } else if (scope.stream().anyMatch(column -> column.field().name().isEmpty())) {
            ofAnyRelation(Tier.MISFIT);
        }
    }

    /** A bare name means the column of the innermost block that has one, and is an error if that has two. */
    private static boolean isAmbiguous(Bound column, List<Bound> namesakes) {
        int innermost = namesakes.get(0).depth();
        return column.depth() > innermost
                || namesakes.stream()
                        .skip(1)
                        .anyMatch(
                                other -> other.depth() == innermost && !Resolver.merges(other.source(), other.field()));
    }

    private Text text(Bound column, boolean ambiguous) {
        String name = column.field().name();
        Source source = column.source();
        boolean qualified = ambiguous && !source.name().isEmpty();
        return column.field()
                .text(
                        qualified ? source.name() + "." + name : name,
                        qualified ? site.spell(source, name) : site.spell(name),
                        Candidate.Kind.COLUMN,
                        source.name());
    }

    private void alias(Source source) {
        String name = source.name();
        String of = source.path().isEmpty() ? source.call() : String.join(".", source.path());
        Tier tier = site.spot.at(1).is(".") ? Tier.FIRST : offers.typed().isEmpty() ? Tier.USUAL : Tier.LIKELY;
        offers.add(
                name,
                tier,
                ALIAS,
                () -> new Text(name, site.spell(name), Candidate.Kind.ALIAS, "as", of.equals(name) ? "" : of, ""));
    }

    /** The select list's own names can be grouped and sorted by; after a set operation they alone can. */
    private void outputs(ColumnOdds odds) {
        boolean sorts = site.position.isIn(Clause.Kind.ORDER);
        boolean qualifies = site.position.clause().keyword().equals("qualify");
        if (!sorts && !qualifies && !site.position.isIn(Clause.Kind.GROUP)) {
            return;
        }
        Block named = sorts ? block.leader() : block;
        for (List<Term> terms : named.clause(Clause.Kind.SELECT).items()) {
            SelectItem item = SelectItem.of(terms);
            String name = item.alias().isEmpty() && !named.equals(block) && item.isColumn()
                    ? terms.get(0).name()
                    : item.alias();
            int score = odds.of(Field.named(name), null) + (sorts ? OUTPUT : 0);
            offers.add(
                    name,
                    Tier.LIKELY,
                    score,
                    () -> new Text(
                            name, site.spell(name), Candidate.Kind.COLUMN, "as", "select", written(item.value())));
        }
    }

    private String written(List<Term> terms) {
        return terms.isEmpty()
                ? ""
                : site.caret
                        .text()
                        .substring(
                                terms.get(0).start(),
                                terms.get(terms.size() - 1).end())
                        .replaceAll("\\s+", " ");
    }

    /** The relations that have the columns typed so far probably have the next one too. */
    private void ofHintedRelations(ColumnOdds odds) {
        Map<Entry, Integer> hints = new LinkedHashMap<>();
        Spot.walk(site.position.clause().terms(), false, spot -> {
            List<Entry> holders = spot.term().isName()
                    ? site.vocabulary.relationsWith(spot.term().name())
                    : List.of();
            if (hints.size() + holders.size() <= MAX_HINTED) {
                holders.forEach(relation -> hints.put(relation, SAME_RELATION));
            }
        });
        hints.forEach((relation, score) -> {
            for (Field field : site.resolver.columns(relation)) {
                Match match = Match.of(offers.typed(), field.name());
                if (match != null) {
                    offers.add(field.name(), match, Tier.POSSIBLE, score + odds.of(field, null), () -> plain(field));
                }
            }
        });
    }

    private void ofAnyRelation(Tier tier) {
        ColumnOdds odds = new ColumnOdds(site);
        site.vocabulary.columnNames().search(offers.typed(), Offers.LIMIT, (name, match) -> {
            Field field =
                    Field.of(List.of(name.column()), name.relations().get(0)).get(0);
            offers.add(field.name(), match, tier, odds.of(field, null), () -> plain(field));
        });
    }

    private Text plain(Field field) {
        return field.text(field.name(), site.spell(field.name()), Candidate.Kind.COLUMN, "");
    }
}
