package dev.pintail.sql.completion;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.completion.Candidate.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Every word that can be offered. Immutable, and slow enough to build that the UI thread should not. */
public final class Vocabulary {
    /** A word, with {@code folded} its lower case. */
    record Word(String name, String folded, Kind kind, String typeLabel) {
        Word(String name, Kind kind, String typeLabel) {
            this(name, fold(name), kind, typeLabel);
        }
    }

    private final Dialect dialect;
    private final List<Word> words;
    private final Map<String, Set<Word>> membersByParent = new HashMap<>();

    /** Keywords alone, for the time before a connection exists. */
    public Vocabulary(Dialect dialect) {
        this(dialect, List.of(), List.of());
    }

    public Vocabulary(Dialect dialect, List<CatalogNode> nodes, List<Completion> extras) {
        this.dialect = dialect;
        Set<Word> distinct = new LinkedHashSet<>();
        for (CatalogNode node : nodes) {
            Word word = new Word(node.name(), Kind.valueOf(node.kind().name()), node.typeLabel());
            distinct.add(word);
            List<String> path = node.path();
            if (path.size() > 1) {
                addMember(path.get(path.size() - 2), word);
            }
            if (path.size() > 2 && word.kind() == Kind.RELATION && "main".equals(path.get(1))) {
                addMember(path.get(0), word);
            }
        }
        dialect.keywords().forEach(keyword -> distinct.add(new Word(keyword, Kind.KEYWORD, "kw")));
        extras.stream().filter(extra -> !dialect.isKeyword(extra.name())).forEach(extra -> distinct.add(wordOf(extra)));
        this.words = new ArrayList<>(distinct);
    }

    private static Word wordOf(Completion extra) {
        return switch (extra.kind()) {
            case KEYWORD -> new Word(fold(extra.name()), Kind.KEYWORD, "kw");
            case FUNCTION -> new Word(extra.name(), Kind.FUNCTION, "fn");
            case TYPE -> new Word(extra.name(), Kind.TYPE, "type");
            case PRAGMA -> new Word(extra.name(), Kind.PRAGMA, "pragma");
            case SETTING -> new Word(extra.name(), Kind.SETTING, "set");
        };
    }

    private void addMember(String parent, Word word) {
        membersByParent
                .computeIfAbsent(fold(parent), name -> new LinkedHashSet<>())
                .add(word);
    }

    /** Lower case that keeps every offset. */
    static String fold(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.length() == name.length() ? lower : name;
    }

    Dialect dialect() {
        return dialect;
    }

    List<Word> words() {
        return words;
    }

    /** The children of every catalog node that is called {@code parent}, in catalog order. */
    Set<Word> members(String parent) {
        return membersByParent.getOrDefault(fold(parent), Set.of());
    }
}
