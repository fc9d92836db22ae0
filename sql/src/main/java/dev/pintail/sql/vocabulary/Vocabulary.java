package dev.pintail.sql.vocabulary;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every name and word that can be offered. Immutable, and slow enough to build that a UI thread should not. */
public final class Vocabulary {
    /** The schema that a name such as {@code shop.orders} leaves out. */
    private static final String DEFAULT_SCHEMA = "main";

    /** A name that columns have: the first such column, and every relation that has one. */
    public record ColumnName(CatalogNode column, List<Entry> relations) {}

    private final Dialect dialect;
    private final Map<List<String>, Entry> byPath = new HashMap<>();
    private final Map<String, List<Entry>> byName = new HashMap<>();
    private final Map<String, ColumnName> columnNames = new LinkedHashMap<>();
    private final Map<Completion.Kind, Map<String, Word>> words;
    private final Map<Completion.Kind, NameIndex<Word>> wordIndexes = new EnumMap<>(Completion.Kind.class);
    private final List<List<String>> searchPath;
    private final NameIndex<Entry> onPath;
    private final NameIndex<Entry> offPath;
    private final NameIndex<Entry> containers;
    private final NameIndex<ColumnName> columns;

    public Vocabulary(Dialect dialect, Snapshot snapshot) {
        this.dialect = dialect;
        List<Entry> entries = new ArrayList<>();
        snapshot.nodes().forEach(node -> add(node, entries));
        snapshot.keys().forEach(this::add);
        List<Entry> relations = entries.stream().filter(Entry::isRelation).toList();
        List<List<String>> homes =
                relations.stream().map(Entry::container).distinct().toList();
        boolean known = snapshot.searchPath().stream()
                .map(byPath::get)
                .filter(Objects::nonNull)
                .anyMatch(place -> place.children.stream().allMatch(Entry::isRelation));
        searchPath = !known && homes.size() == 1 && snapshot.searchPath().size() <= 1 ? homes : snapshot.searchPath();
        List<Entry> near = new ArrayList<>();
        List<Entry> far = new ArrayList<>();
        relations.forEach(relation -> (isOnPath(relation) ? near : far).add(relation));
        onPath = new NameIndex<>(near, Entry::name);
        offPath = new NameIndex<>(far, Entry::name);
        containers = new NameIndex<>(
                entries.stream().filter(entry -> !entry.isRelation()).toList(), Entry::name);
        columns = new NameIndex<>(columnNames.values(), name -> name.column().name());
        for (Entry entry : entries) {
            entry.index = entry.children.isEmpty() ? null : new NameIndex<>(entry.children, Entry::name);
        }
        words = Word.gather(dialect, snapshot.words());
        words.forEach((kind, ofKind) -> wordIndexes.put(kind, new NameIndex<>(ofKind.values(), Word::name)));
    }

    private void add(CatalogNode node, List<Entry> entries) {
        Entry parent = byPath.get(node.path().subList(0, node.path().size() - 1));
        if (node.kind() != CatalogNode.Kind.COLUMN) {
            Entry entry = new Entry(node);
            entries.add(entry);
            byPath.put(node.path(), entry);
            byName.computeIfAbsent(Names.fold(node.name()), name -> new ArrayList<>(1))
                    .add(entry);
            if (parent != null) {
                parent.children.add(entry);
            }
        } else if (parent != null) {
            parent.columns.add(node);
            columnNames
                    .computeIfAbsent(Names.fold(node.name()), name -> new ColumnName(node, new ArrayList<>(1)))
                    .relations()
                    .add(parent);
        }
    }

    private void add(Key key) {
        Entry holder = byPath.get(key.relation());
        if (holder == null) {
            return;
        }
        holder.keys.add(key);
        Entry referenced = referencedBy(key);
        if (referenced != null) {
            holder.related.add(referenced);
            referenced.related.add(holder);
        }
    }

    /** The relation that a foreign key refers to. SQLite keeps its name in whatever case the key's author used. */
    public @Nullable Entry referencedBy(Key key) {
        List<String> path = key.referencedRelation();
        return path.isEmpty() ? null : child(path.subList(0, path.size() - 1), path.get(path.size() - 1));
    }

    public Dialect dialect() {
        return dialect;
    }

    private @Nullable Entry child(List<String> parent, String name) {
        List<String> path = new ArrayList<>(parent);
        path.add(name);
        Entry exact = byPath.get(path);
        if (exact != null) {
            return exact;
        }
        List<Entry> named = byName.getOrDefault(Names.fold(name), List.of());
        return Names.find(
                named.stream().filter(entry -> entry.container().equals(parent)).toList(), Entry::name, name);
    }

    /** The relation that a dotted name means. A bare name off the search path is taken for the first that has it. */
    public @Nullable Entry relation(List<String> names) {
        String name = names.get(names.size() - 1);
        Entry found = strictly(names);
        return found != null || names.size() > 1
                ? found
                : Names.find(
                        byName.getOrDefault(Names.fold(name), List.of()).stream()
                                .filter(Entry::isRelation)
                                .toList(),
                        Entry::name,
                        name);
    }

    private @Nullable Entry strictly(List<String> names) {
        List<List<String>> places = names.size() == 1
                ? searchPath
                : containers(names.subList(0, names.size() - 1)).stream()
                        .map(entry -> entry.node().path())
                        .toList();
        for (List<String> place : places) {
            Entry entry = child(place, names.get(names.size() - 1));
            if (entry != null && entry.isRelation()) {
                return entry;
            }
        }
        return null;
    }

    /** The schemas and databases whose members may follow a dotted name, the likeliest first. */
    public List<Entry> containers(List<String> names) {
        Set<List<String>> starts = new LinkedHashSet<>();
        searchPath.forEach(place -> starts.add(place.subList(0, Math.max(0, place.size() - 1))));
        starts.add(List.of());
        List<Entry> found = new ArrayList<>();
        for (List<String> start : starts) {
            Entry entry = child(start, names.get(0));
            for (int i = 1; entry != null && i < names.size(); i++) {
                entry = child(entry.node().path(), names.get(i));
            }
            if (entry != null && !entry.isRelation()) {
                found.add(entry);
                Entry implied = child(entry.node().path(), DEFAULT_SCHEMA);
                if (implied != null && !implied.isRelation()) {
                    found.add(implied);
                }
            }
        }
        return found;
    }

    /** Whether the relation's bare name means it. */
    public boolean isOnPath(Entry relation) {
        return relation.equals(strictly(List.of(relation.name())));
    }

    /** The fewest last names of its path, and at least {@code atLeast}, that mean this entry and nothing else. */
    public List<String> shortestName(Entry entry, int atLeast) {
        List<String> path = entry.node().path();
        for (int length = atLeast; length < path.size(); length++) {
            List<String> names = path.subList(path.size() - length, path.size());
            boolean alsoDatabase = length > 1 && byPath.containsKey(names.subList(0, 1));
            if (!alsoDatabase
                    && (entry.isRelation()
                            ? entry.equals(strictly(names))
                            : containers(names).contains(entry))) {
                return names;
            }
        }
        return path;
    }

    /** The relations that have a column of this name. */
    public List<Entry> relationsWith(String column) {
        ColumnName name = columnNames.get(Names.fold(column));
        return name == null ? List.of() : Collections.unmodifiableList(name.relations());
    }

    public @Nullable Word word(Completion.Kind kind, String name) {
        return words.getOrDefault(kind, Map.of()).get(Names.fold(name));
    }

    public NameIndex<Word> words(Completion.Kind kind) {
        return Objects.requireNonNull(wordIndexes.get(kind));
    }

    public NameIndex<Entry> relationsOnPath() {
        return onPath;
    }

    public NameIndex<Entry> relationsOffPath() {
        return offPath;
    }

    public NameIndex<Entry> databasesAndSchemas() {
        return containers;
    }

    public NameIndex<ColumnName> columnNames() {
        return columns;
    }
}
