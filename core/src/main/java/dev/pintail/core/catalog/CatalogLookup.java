package dev.pintail.core.catalog;

import dev.pintail.core.Session;
import dev.pintail.core.config.Spelling;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks names up in a session's catalog. A name matches exactly, or in any letter case if nothing does that. */
public record CatalogLookup(Session session) {
    private static final int MAX_NAMES_SHOWN = 10;

    /** The level below {@code path}; with a trailing star, those of its last level that start so. */
    public List<CatalogNode> list(DottedPath path) throws DatabaseException {
        List<String> names = path.names();
        if (!path.prefix()) {
            return names.isEmpty() ? session.roots() : session.children(resolve(names));
        }
        String start = lower(names.get(names.size() - 1));
        return list(new DottedPath(names.subList(0, names.size() - 1), false)).stream()
                .filter(node -> lower(node.name()).startsWith(start))
                .toList();
    }

    /** The nodes at any level below {@code under} whose name contains {@code text}. */
    public List<CatalogNode> search(DottedPath under, String text) throws DatabaseException {
        List<List<String>> scopes = list(under).stream().map(CatalogNode::path).toList();
        int depth = scopes.isEmpty() ? 0 : scopes.get(0).size();
        Set<List<String>> inScope = Set.copyOf(scopes);
        return session.allNodes().stream()
                .filter(node -> lower(node.name()).contains(lower(text)))
                .filter(node -> node.path().size() >= depth
                        && inScope.contains(node.path().subList(0, depth)))
                .toList();
    }

    /** The one relation whose path ends in {@code name}, or that {@code name} gives as database and relation. */
    public CatalogNode relation(DottedPath name) throws DatabaseException {
        if (name.prefix()) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE,
                    "a table is named in full, not by a pattern; if the * is part of its name, put that in double quotes");
        }
        List<CatalogNode> relations = relations();
        List<CatalogNode> found = List.of();
        for (int attempt = 0; attempt < 2 && found.isEmpty(); attempt++) {
            boolean exact = attempt == 0;
            found = relations.stream()
                    .filter(node -> isNamed(node.path(), name.names(), exact))
                    .toList();
        }
        String typed = DottedPath.format(name.names());
        if (found.size() > 1) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE,
                    "several tables are named " + typed + "; give one of: " + paths(found));
        }
        if (found.isEmpty()) {
            throw notFound("there is no table or view named " + typed, name.names(), relations);
        }
        return found.get(0);
    }

    /** Every table and view. */
    public List<CatalogNode> relations() throws DatabaseException {
        List<CatalogNode> relations = new ArrayList<>();
        collectRelations(session.roots(), relations);
        return relations;
    }

    private void collectRelations(List<CatalogNode> level, List<CatalogNode> relations) throws DatabaseException {
        for (CatalogNode node : level) {
            if (node.kind() == CatalogNode.Kind.RELATION) {
                relations.add(node);
            } else {
                collectRelations(session.children(node), relations);
            }
        }
    }

    private static boolean isNamed(List<String> path, List<String> names, boolean exact) {
        if (names.isEmpty() || names.size() > path.size()) {
            return false;
        }
        return same(path.subList(path.size() - names.size(), path.size()), names, exact)
                || same(List.of(path.get(0), path.get(path.size() - 1)), names, exact);
    }

    private static boolean same(List<String> left, List<String> right, boolean exact) {
        return exact ? left.equals(right) : lower(DottedPath.format(left)).equals(lower(DottedPath.format(right)));
    }

    private CatalogNode resolve(List<String> names) throws DatabaseException {
        List<CatalogNode> level = list(new DottedPath(names.subList(0, names.size() - 1), false));
        String name = names.get(names.size() - 1);
        return level.stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .or(() -> level.stream()
                        .filter(node -> node.name().equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> notFound("the catalog has no " + DottedPath.format(names), names, level));
    }

    private static DatabaseException notFound(String message, List<String> typed, List<CatalogNode> others) {
        String listed = others.isEmpty() ? "" : "; there is: " + paths(others);
        String last = typed.isEmpty() ? "" : typed.get(typed.size() - 1);
        String hint = Spelling.nearest(
                        last, others.stream().map(CatalogNode::name).toList())
                .map(near -> ". Did you mean "
                        + paths(others.stream()
                                .filter(node -> node.name().equals(near))
                                .toList()) + "?")
                .orElse(listed);
        return new DatabaseException(DatabaseException.Kind.QUERY, message + hint);
    }

    private static String paths(List<CatalogNode> nodes) {
        return nodes.stream()
                        .limit(MAX_NAMES_SHOWN)
                        .map(node -> DottedPath.format(node.path()))
                        .collect(Collectors.joining(", "))
                + (nodes.size() > MAX_NAMES_SHOWN ? ", and " + (nodes.size() - MAX_NAMES_SHOWN) + " more" : "");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
