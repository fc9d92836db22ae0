package dev.pintail.core.completion;

import dev.pintail.core.Session;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completer;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.vocabulary.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads what completion needs from a session. Every call waits for the database. */
public record CatalogReader(Session session) {
    /** The relations on the search path without their columns, which is quick however large the catalog is. */
    public Snapshot outline() throws DatabaseException {
        List<List<String>> searchPath = optional(Catalog::searchPath);
        List<CatalogNode> nodes = new ArrayList<>(session.roots());
        for (int i = 0; i < nodes.size(); i++) {
            CatalogNode node = nodes.get(i);
            boolean holds = node.kind() == CatalogNode.Kind.DATABASE || node.kind() == CatalogNode.Kind.SCHEMA;
            if (holds && searchPath.stream().anyMatch(place -> Collections.indexOfSubList(place, node.path()) == 0)) {
                nodes.addAll(session.children(node));
            }
        }
        return new Snapshot(nodes, List.of(), List.of(), searchPath);
    }

    public Snapshot everything() throws DatabaseException {
        return new Snapshot(
                session.allNodes(),
                optional(Catalog::allKeys),
                optional(Catalog::completions),
                optional(Catalog::searchPath));
    }

    public List<Completer> completers() {
        return optional(Catalog::completers);
    }

    /** A database that refuses one of these still has names worth offering. */
    private <T> List<T> optional(Session.CatalogCall<List<T>> question) {
        try {
            return session.askCatalog(question);
        } catch (DatabaseException refused) {
            return List.of();
        }
    }
}
