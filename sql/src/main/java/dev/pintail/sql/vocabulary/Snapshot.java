package dev.pintail.sql.vocabulary;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Key;
import java.util.List;

/**
 * What a catalog said at one time.
 *
 * @param nodes each after its parent; a relation's columns may be missing
 * @param searchPath see {@link Catalog#searchPath}
 */
public record Snapshot(List<CatalogNode> nodes, List<Key> keys, List<Completion> words, List<List<String>> searchPath) {
    public static final Snapshot EMPTY = new Snapshot(List.of(), List.of(), List.of(), List.of());

    public Snapshot {
        nodes = List.copyOf(nodes);
        keys = List.copyOf(keys);
        words = List.copyOf(words);
        searchPath = List.copyOf(searchPath);
    }
}
