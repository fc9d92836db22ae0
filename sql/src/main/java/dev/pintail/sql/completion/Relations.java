package dev.pintail.sql.completion;

import dev.pintail.spi.CatalogNode;
import dev.pintail.sql.completion.Offers.Text;
import dev.pintail.sql.completion.Offers.Tier;
import dev.pintail.sql.scope.Block;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Cte;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.vocabulary.Entry;
import dev.pintail.sql.vocabulary.Match;
import dev.pintail.sql.vocabulary.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** Relations, named queries, schemas and databases, ranked by what the rest of the statement needs of them. */
final class Relations {
    private static final int RELATED_TO_JOIN = 1_000;
    private static final int RELATED = 10;
    private static final int HAS_COLUMN = 100;
    private static final int ALREADY_READ = -50;
    /** A column that more relations have says nothing about any of them. */
    private static final int MAX_HOLDERS = 200;

    private final Site site;
    private final Offers offers;
    private final Map<Entry, Integer> scores = new LinkedHashMap<>();
    private final Set<Entry> related = new LinkedHashSet<>();
    private final Set<String> wantedColumns = new HashSet<>();

    Relations(Site site, Offers offers) {
        this.site = site;
        this.offers = offers;
        if (site.expected == Expected.RELATION) {
            weighSources();
            weighColumns();
        }
    }

    static boolean offer(Site site, Offers offers) {
        Relations relations = new Relations(site, offers);
        if (site.isIdle()) {
            if (site.position.clause().isJoin() && site.expected == Expected.RELATION) {
                relations.related.forEach(relations::add);
            }
            return false;
        }
        switch (site.expected) {
            case RELATION -> {
                relations.offerNamedQueries();
                relations.scores.keySet().forEach(relations::add);
                relations.search(Tier.LIKELY, Tier.USUAL, Tier.USUAL);
            }
            case CONTAINER -> relations.searchContainers(Tier.LIKELY);
            case ANYTHING -> relations.search(Tier.USUAL, Tier.POSSIBLE, Tier.POSSIBLE);
            case VALUE -> {
                Tier tier = site.position.block().has(Clause.Kind.FROM) ? Tier.MISFIT : Tier.RARE;
                relations.search(tier, Tier.MISFIT, Tier.MISFIT);
            }
            default -> {}
        }
        return false;
    }

    private void weighSources() {
        Block block = site.position.block();
        int weight = site.position.clause().isJoin() ? RELATED_TO_JOIN : RELATED;
        Set<Entry> read = new LinkedHashSet<>();
        for (Source source : site.position.view().visible()) {
            Optional.ofNullable(site.resolver.relation(source, block)).ifPresent(read::add);
        }
        read.forEach(relation -> related.addAll(relation.related()));
        related.forEach(relation -> scores.put(relation, weight));
        read.forEach(relation -> scores.merge(relation, ALREADY_READ, Integer::sum));
    }

    /** Columns that the block uses and no other source gives must come from this one. */
    private void weighColumns() {
        Block block = site.position.block();
        String alias = site.spot.at(site.spot.at(1).is("as") ? 2 : 1).name();
        Block.View own = block.view();
        Set<String> given = new HashSet<>();
        for (Resolver.Bound column : site.resolver.inScope(own)) {
            if (column.depth() == 0) {
                given.add(Names.fold(column.field().name()));
            }
        }
        Set<List<String>> tried = new HashSet<>();
        for (Clause clause : block.clauses()) {
            Spot.walk(clause.kind() == Clause.Kind.FROM ? List.of() : clause.terms(), false, spot -> {
                List<String> names = spot.term().names();
                if (!spot.term().isName() || spot.at(1).is("(") || names.size() > 2 || !tried.add(names)) {
                    return;
                }
                boolean wanted = names.size() == 1
                        ? !given.contains(Names.fold(names.get(0)))
                        : names.get(0).equalsIgnoreCase(alias)
                                || (alias.isEmpty()
                                        && site.resolver
                                                .ofSource(names.subList(0, 1), own)
                                                .isEmpty());
                if (wanted) {
                    wantedColumns.add(Names.fold(spot.term().name()));
                }
            });
        }
        for (String column : wantedColumns) {
            List<Entry> holders = site.vocabulary.relationsWith(column);
            if (holders.size() <= MAX_HOLDERS) {
                holders.forEach(relation -> scores.merge(relation, HAS_COLUMN, Integer::sum));
            }
        }
    }

    private void offerNamedQueries() {
        if (site.position.isIn(Clause.Kind.FROM)) {
            for (Cte cte : site.position.block().ctes()) {
                String name = cte.name();
                Match match = Match.of(offers.typed(), name);
                if (match != null) {
                    List<String> columns = site.resolver.columns(cte).stream()
                            .map(Field::name)
                            .filter(column -> !column.isEmpty())
                            .toList();
                    int score = HAS_COLUMN / 2
                            + HAS_COLUMN
                                    * (int) columns.stream()
                                            .map(Names::fold)
                                            .filter(wantedColumns::contains)
                                            .count();
                    offers.add(
                            name,
                            match,
                            Tier.LIKELY,
                            score,
                            () -> new Text(
                                    name,
                                    site.spell(name),
                                    Candidate.Kind.RELATION,
                                    "cte",
                                    "",
                                    String.join(", ", columns)));
                }
            }
        }
    }

    private void add(Entry relation) {
        Match match = Match.of(offers.typed(), relation.name());
        if (match != null) {
            boolean joins = site.position.clause().isJoin() && related.contains(relation);
            add(relation, match, joins || site.vocabulary.isOnPath(relation) ? Tier.LIKELY : Tier.USUAL);
        }
    }

    private void search(Tier onPath, Tier offPath, Tier containers) {
        site.vocabulary
                .relationsOnPath()
                .search(offers.typed(), Offers.LIMIT, (entry, match) -> add(entry, match, onPath));
        searchContainers(containers);
        site.vocabulary
                .relationsOffPath()
                .search(offers.typed(), Offers.LIMIT, (entry, match) -> add(entry, match, offPath));
    }

    private void searchContainers(Tier tier) {
        site.vocabulary
                .databasesAndSchemas()
                .search(offers.typed(), Offers.LIMIT, (entry, match) -> add(entry, match, tier));
    }

    private void add(Entry entry, Match match, Tier tier) {
        offers.add(entry.name(), match, tier, scores.getOrDefault(entry, 0), () -> {
            boolean hidden = entry.isRelation() && site.position.block().cte(entry.name()) != null;
            return text(entry, site.vocabulary.shortestName(entry, hidden ? 2 : 1));
        });
    }

    /** Offers what a database or a schema holds, by its bare name. */
    void offerMembers(Entry container) {
        BiConsumer<Entry, Match> add = (entry, match) -> offers.add(
                entry.name(),
                match,
                Tier.LIKELY,
                scores.getOrDefault(entry, 0),
                () -> text(entry, List.of(entry.name())));
        for (Entry entry : scores.keySet()) {
            Match match =
                    entry.container().equals(container.node().path()) ? Match.of(offers.typed(), entry.name()) : null;
            if (match != null) {
                add.accept(entry, match);
            }
        }
        container.search(offers.typed(), Offers.LIMIT, add);
    }

    private Text text(Entry entry, List<String> names) {
        CatalogNode node = entry.node();
        StringJoiner insert = new StringJoiner(".");
        names.subList(0, names.size() - 1).forEach(name -> insert.add(site.dialect.quoteIfNeeded(name)));
        insert.add(site.spell(entry.name()));
        String detail = String.join(".", node.path()) + "  " + Names.fold(node.type())
                + node.comment().map(comment -> " · " + comment).orElse("");
        String origin = related.contains(entry) && site.position.clause().isJoin() ? "related" : "";
        return new Text(
                String.join(".", names),
                insert.toString(),
                Candidate.Kind.valueOf(node.kind().name()),
                node.typeLabel(),
                origin,
                detail);
    }
}
