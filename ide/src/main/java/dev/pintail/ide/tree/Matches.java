package dev.pintail.ide.tree;

import dev.pintail.ide.tree.Entry.Shape;
import dev.pintail.ide.tree.Index.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The entries whose names hold a text in any letter case, under their ancestors. In {@code a.b} or {@code a/b} the first
 * part may also be found in the parent's name.
 */
final class Matches<E extends Entry> implements Source<E> {
    private final Source<E> whole;
    private final String text;
    private final String inParent;
    private final String inName;
    private final Map<List<String>, List<E>> levels = new HashMap<>();
    private int count;
    private int bestRank = Integer.MAX_VALUE;
    private List<String> best = List.of();

    /** What lies below a match comes from {@code whole}. */
    Matches(Source<E> whole, Index<E> index, String typed) {
        this.whole = whole;
        text = Index.fold(typed);
        int cut = Math.max(text.lastIndexOf('.'), text.lastIndexOf('/'));
        String before = text.substring(0, Math.max(0, cut));
        inParent = before.substring(Math.max(before.lastIndexOf('.'), before.lastIndexOf('/')) + 1);
        inName = text.substring(cut + 1);
        levels.put(List.of(), search(index.items(List.of()), ""));
    }

    private List<E> search(List<Item<E>> items, String parent) {
        boolean underNamedParent = !inParent.isEmpty() && parent.contains(inParent);
        List<E> kept = new ArrayList<>();
        for (Item<E> item : items) {
            String found = item.folded().contains(text)
                    ? text
                    : underNamedParent && item.folded().contains(inName) ? inName : null;
            if (found != null) {
                note(item, found);
            }
            boolean settled =
                    item.below().isEmpty() || (found != null && item.entry().shape() == Shape.WHOLE);
            List<E> below = settled ? List.of() : search(item.below(), item.folded());
            if (!below.isEmpty()) {
                levels.put(item.entry().path(), below);
            }
            if (found != null || !below.isEmpty()) {
                kept.add(item.entry());
            }
        }
        return kept;
    }

    /** A table or a file is a better match than a group or a column, and a whole name than its start or its middle. */
    private void note(Item<E> item, String found) {
        count++;
        Shape shape = item.entry().shape();
        int rank = (shape == Shape.WHOLE || shape == Shape.LEAF ? 0 : 3)
                + (item.folded().equals(found) ? 0 : item.folded().startsWith(found) ? 1 : 2);
        if (rank < bestRank) {
            bestRank = rank;
            best = item.entry().path();
        }
    }

    int count() {
        return count;
    }

    /** The path of the match that was most likely meant; empty if there is none. */
    List<String> best() {
        return best;
    }

    /** The texts to mark in a name, the longest first. */
    List<String> marks() {
        return inParent.isEmpty() ? List.of(text) : List.of(text, inName, inParent);
    }

    @Override
    public void load(
            @Nullable E parent, BooleanSupplier wanted, Consumer<List<E>> onLevel, Consumer<String> onFailure) {
        List<E> level = levels.get(parent == null ? List.<String>of() : parent.path());
        if (level == null) {
            whole.load(parent, wanted, onLevel, onFailure);
        } else {
            onLevel.accept(level);
        }
    }

    @Override
    public boolean startsOpen(E entry, int index, int siblings) {
        return levels.containsKey(entry.path());
    }
}
