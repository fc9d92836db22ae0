package dev.pintail.core.copy;

import dev.pintail.core.Session;
import dev.pintail.core.catalog.CatalogLookup;
import dev.pintail.core.catalog.DottedPath;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses the relations of a source. */
public record Tables(Session session) {
    /** Each is given with as much of its path as tells it apart. */
    public List<CatalogNode> named(List<String> names) throws DatabaseException {
        List<CatalogNode> found = new ArrayList<>();
        for (String name : names) {
            found.add(new CatalogLookup(session).relation(DottedPath.parse(name)));
        }
        return found;
    }

    /** Every relation, views too. */
    public List<CatalogNode> relations() throws DatabaseException {
        return new CatalogLookup(session).relations();
    }

    /** The tables, without views, of one schema or of all. A partition is left to its parent. */
    public List<CatalogNode> all(@Nullable String schema) throws DatabaseException {
        return relations().stream()
                .filter(relation -> isTable(relation.type().toUpperCase(Locale.ROOT)))
                .filter(relation -> schema == null
                        || (relation.path().size() > 1
                                && relation.path()
                                        .get(relation.path().size() - 2)
                                        .equalsIgnoreCase(schema)))
                .toList();
    }

    private static boolean isTable(String type) {
        return !type.contains("VIEW")
                && !type.equals("PARTITION")
                && !type.startsWith("SYSTEM")
                && !type.equals("SHADOW");
    }
}
