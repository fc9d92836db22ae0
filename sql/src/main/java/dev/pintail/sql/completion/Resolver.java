package dev.pintail.sql.completion;

import dev.pintail.spi.Completion;
import dev.pintail.sql.scope.Block;
import dev.pintail.sql.scope.Block.View;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Cte;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Term;
import dev.pintail.sql.vocabulary.Entry;
import dev.pintail.sql.vocabulary.Lookups;
import dev.pintail.sql.vocabulary.Names;
import dev.pintail.sql.vocabulary.Vocabulary;
import dev.pintail.sql.vocabulary.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the columns of sources and queries, and what a name in an expression refers to. It serves one request. */
final class Resolver {
    /** A column with the source that gives it, {@code depth} blocks out from the cursor's. */
    record Bound(Source source, Field field, int depth) {}

    /** How many queries may be defined by one another in a row. */
    private static final int MAX_CHAIN = 200;

    private static final int MAX_COLUMNS = 4_000;
    private static final List<Field> UNKNOWN = List.of(Field.UNKNOWN);

    private final Vocabulary vocabulary;
    private final Lookups lookups;
    private final IdentityHashMap<Source, List<Field>> bySource = new IdentityHashMap<>();
    private final Map<Block, List<Field>> byBlock = new HashMap<>();
    private final Map<Entry, List<Field>> byRelation = new HashMap<>();
    private int chain;

    Resolver(Vocabulary vocabulary, Lookups lookups) {
        this.vocabulary = vocabulary;
        this.lookups = lookups;
    }

    /** The relation in the catalog that a source of this block names. */
    @Nullable
    Entry relation(Source source, Block block) {
        return source.path().isEmpty() || cte(source, block) != null ? null : vocabulary.relation(source.path());
    }

    private static @Nullable Cte cte(Source source, Block block) {
        return source.path().size() == 1 ? block.cte(source.path().get(0)) : null;
    }

    List<Field> columns(Entry relation) {
        return byRelation.computeIfAbsent(
                relation,
                entry -> Field.of(entry.columns().isEmpty() ? lookups.columns(entry.node()) : entry.columns(), entry));
    }

    List<Field> columns(Source source, Block block) {
        List<Field> fields = bySource.get(source);
        if (fields == null) {
            fields = renamed(ownColumns(source, block), source.columnNames());
            bySource.put(source, fields);
        }
        return fields;
    }

    private List<Field> ownColumns(Source source, Block block) {
        Cte cte = cte(source, block);
        if (cte != null) {
            return columns(cte);
        }
        if (source.subquery() != null) {
            return outputs(source.subquery());
        }
        Entry relation = relation(source, block);
        if (relation != null) {
            return columns(relation);
        }
        boolean quotedPath = source.path().size() == 1 && source.path().get(0).contains(".");
        String call = quotedPath ? "'" + source.path().get(0).replace("'", "''") + "'" : source.call();
        return call.isEmpty() ? UNKNOWN : Field.of(lookups.columnsOf(call), null);
    }

    List<Field> columns(Cte cte) {
        Block body = cte.body();
        return renamed(body == null ? UNKNOWN : outputs(body), cte.columnNames());
    }

    private static List<Field> renamed(List<Field> fields, List<String> names) {
        List<Field> renamed = new ArrayList<>();
        for (int i = 0; i < Math.max(fields.size(), names.size()); i++) {
            Field field = i < fields.size() ? fields.get(i) : Field.UNKNOWN;
            renamed.add(i < names.size() ? field.renamed(names.get(i)) : field);
        }
        return renamed;
    }

    /** The columns that a query gives. */
    List<Field> outputs(Block query) {
        Block block = query.leader();
        List<Field> known = byBlock.get(block);
        if (known != null || chain >= MAX_CHAIN) {
            return known == null ? UNKNOWN : known;
        }
        byBlock.put(block, UNKNOWN);
        chain++;
        List<Field> fields = new ArrayList<>();
        Clause list = block.clause(block.has(Clause.Kind.RETURNING) ? Clause.Kind.RETURNING : Clause.Kind.SELECT);
        if (list.keyword().isEmpty()) {
            star(List.of(), block).forEach(bound -> fields.add(bound.field()));
        }
        for (List<Term> item : list.items()) {
            fields.addAll(fields.size() < MAX_COLUMNS ? outputsOf(item, block) : UNKNOWN);
        }
        chain--;
        byBlock.put(block, fields.isEmpty() ? UNKNOWN : fields);
        return fields.isEmpty() ? UNKNOWN : fields;
    }

    private List<Field> outputsOf(List<Term> terms, Block block) {
        SelectItem item = SelectItem.of(terms);
        Term first = item.value().isEmpty() ? Term.NOTHING : item.value().get(0);
        if (first.kind() == Term.Kind.STAR) {
            return Stars.modified(
                    star(first.names(), block).stream().map(Bound::field).toList(), terms);
        }
        Field field = item.isColumn() ? field(first.names(), block.view()) : null;
        if (item.isColumn() && field == null) {
            field = Field.named(first.name());
        }
        field = field == null ? Field.UNKNOWN : field;
        return List.of(item.alias().isEmpty() ? field : field.renamed(item.alias()));
    }

    /** What {@code *} or {@code qualifier.*} stands for. A column that a join merges comes once. */
    List<Bound> star(List<String> qualifier, Block block) {
        List<Bound> columns = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Source source : block.view().visible()) {
            if (qualifier.isEmpty() ? source.onlyFilters() : !isCalled(source, qualifier)) {
                continue;
            }
            for (Field field : columns.size() < MAX_COLUMNS ? columns(source, block) : UNKNOWN) {
                if (seen.add(Names.fold(field.name())) || !merges(source, field)) {
                    columns.add(new Bound(source, field, 0));
                }
            }
        }
        return columns;
    }

    /** Whether the source's join makes one column of this one and its namesake on the left. */
    static boolean merges(Source source, Field field) {
        return !field.name().isEmpty()
                && (source.join().equals("natural")
                        || source.using().stream().anyMatch(field.name()::equalsIgnoreCase));
    }

    private static boolean isCalled(Source source, List<String> names) {
        return names.get(names.size() - 1).equalsIgnoreCase(source.name())
                && (names.size() == 1 || !source.path().isEmpty());
    }

    /** Every column in sight, from the innermost block outwards. */
    List<Bound> inScope(View innermost) {
        List<Bound> columns = new ArrayList<>();
        int depth = 0;
        for (View view = innermost; view != null; view = view.block().outer()) {
            for (Source source : view.visible()) {
                for (Field field : columns.size() < MAX_COLUMNS ? columns(source, view.block()) : UNKNOWN) {
                    columns.add(new Bound(source, field, depth));
                }
            }
            depth++;
        }
        return columns;
    }

    /** The columns of the nearest source that is called so; empty if there is none. */
    List<Bound> ofSource(List<String> names, View innermost) {
        for (View view = innermost; view != null; view = view.block().outer()) {
            for (Source source : view.visible()) {
                if (isCalled(source, names) && (names.size() == 1 || namesSameRelation(source, names, view.block()))) {
                    return columns(source, view.block()).stream()
                            .map(field -> new Bound(source, field, 0))
                            .toList();
                }
            }
        }
        return List.of();
    }

    private boolean namesSameRelation(Source source, List<String> names, Block block) {
        Entry relation = vocabulary.relation(names);
        return relation != null && relation.equals(relation(source, block));
    }

    /** The column that a dotted name refers to, if it is one of a source. */
    @Nullable
    Bound column(List<String> names, View view) {
        String name = names.get(names.size() - 1);
        if (names.size() > 1) {
            return Names.find(
                    ofSource(names.subList(0, names.size() - 1), view),
                    bound -> bound.field().name(),
                    name);
        }
        for (View level = view; level != null; level = level.block().outer()) {
            for (Source source : level.visible()) {
                Field field = Names.find(columns(source, level.block()), Field::name, name);
                if (field != null) {
                    return new Bound(source, field, 0);
                }
            }
        }
        return null;
    }

    /** The column, or the field of a struct in one, that a dotted name refers to. */
    @Nullable
    Field field(List<String> names, View view) {
        for (int length = Math.min(4, names.size()); length > 0; length--) {
            Bound bound = column(names.subList(0, length), view);
            Field field = bound == null ? null : bound.field();
            for (int i = length; field != null && i < names.size(); i++) {
                field = Names.find(members(field), Field::name, names.get(i));
            }
            if (field != null) {
                return field;
            }
        }
        return null;
    }

    /** The fields of a struct, or of a named type whose detail lists them. */
    List<Field> members(Field field) {
        String type = field.type();
        Word named = vocabulary.word(
                Completion.Kind.TYPE, type.substring(type.lastIndexOf('.') + 1).replaceAll("[\"\\[\\]]", ""));
        return StructType.fields(named == null || type.contains("(") ? type : named.detail(), vocabulary.dialect());
    }
}
