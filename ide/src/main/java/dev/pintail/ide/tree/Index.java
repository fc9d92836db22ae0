package dev.pintail.ide.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The entries of a whole tree at one moment, ready to be searched. Any thread may make one; it does not change. */
public final class Index<E extends Entry> {
    /** An entry, its name in lower case, and what is below it. */
    record Item<E>(E entry, String folded, List<Item<E>> below) {}

    private final Map<List<String>, List<Item<E>>> levels = new HashMap<>();
    private final String gap;

    /**
     * Takes entries of which each comes after its parent.
     *
     * @param gap says what is missing from them, or is empty
     */
    public Index(List<E> entries, String gap) {
        this.gap = gap;
        levels.put(List.of(), new ArrayList<>());
        for (E entry : entries) {
            List<String> path = entry.path();
            List<Item<E>> siblings = levels.get(path.subList(0, path.size() - 1));
            if (siblings != null) {
                List<Item<E>> below = entry.opens() ? new ArrayList<>() : List.of();
                siblings.add(new Item<>(entry, fold(entry.name()), below));
                if (entry.opens()) {
                    levels.put(path, below);
                }
            }
        }
    }

    static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    String gap() {
        return gap;
    }

    List<Item<E>> items(List<String> parent) {
        return levels.getOrDefault(parent, List.of());
    }

    List<E> below(List<String> parent) {
        return items(parent).stream().map(Item::entry).toList();
    }
}
