package dev.pintail.sql.vocabulary;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A database, a schema or a relation in a {@link Vocabulary}. It does not change once that is built. */
public final class Entry {
    final List<Entry> children = new ArrayList<>(0);
    final List<CatalogNode> columns = new ArrayList<>(0);
    final List<Key> keys = new ArrayList<>(0);
    final List<Entry> related = new ArrayList<>(0);

    @Nullable
    NameIndex<Entry> index;

    private final CatalogNode node;

    Entry(CatalogNode node) {
        this.node = node;
    }

    public CatalogNode node() {
        return node;
    }

    public String name() {
        return node.name();
    }

    public boolean isRelation() {
        return node.kind() == CatalogNode.Kind.RELATION;
    }

    /** The path of what holds it. */
    public List<String> container() {
        return node.path().subList(0, node.path().size() - 1);
    }

    /** Empty if they were not loaded. */
    public List<CatalogNode> columns() {
        return Collections.unmodifiableList(columns);
    }

    public List<Key> keys() {
        return Collections.unmodifiableList(keys);
    }

    /** The relations at the other end of a foreign key, in either direction. */
    public List<Entry> related() {
        return Collections.unmodifiableList(related);
    }

    /** Searches the schemas or relations that it holds. */
    public void search(String typed, int limit, BiConsumer<Entry, Match> found) {
        if (index != null) {
            index.search(typed, limit, found);
        }
    }
}
