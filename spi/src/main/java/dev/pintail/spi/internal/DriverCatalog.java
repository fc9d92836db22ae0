package dev.pintail.spi.internal;

import static dev.pintail.spi.internal.ObjectListing.extended;
import static dev.pintail.spi.internal.ObjectListing.keysOf;
import static dev.pintail.spi.internal.ObjectListing.pathOf;

import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.CatalogNode.Kind;
import dev.pintail.spi.Completion;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.DriverConnection.DriverCall;
import dev.pintail.spi.Key;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** A catalog from ADBC's GetObjects. A catalog or schema without a name is no level: its children take its place. */
public final class DriverCatalog implements Catalog {
    /** Runs a call on some connection of the database. */
    public interface Asker {
        <T> T ask(DriverCall<T> call) throws DatabaseException;
    }

    /** Gives the comments on the relations below a node, by path. */
    public interface Comments {
        Map<List<String>, String> below(AdbcConnection driver, List<String> parent) throws AdbcException;
    }

    private static final List<GetObjectsDepth> DEPTHS =
            List.of(GetObjectsDepth.CATALOGS, GetObjectsDepth.DB_SCHEMAS, GetObjectsDepth.TABLES);

    private final Dialect dialect;
    private final Asker asker;
    private final DriverCall<List<Completion>> completions;
    private final Comments comments;

    public DriverCatalog(Dialect dialect, Asker asker, DriverCall<List<Completion>> completions, Comments comments) {
        this.comments = comments;
        this.dialect = dialect;
        this.asker = asker;
        this.completions = completions;
    }

    @Override
    public List<Completion> completions() throws DatabaseException {
        return asker.ask(completions);
    }

    /** The current catalog and schema, as far as the driver has them. */
    @Override
    public List<List<String>> searchPath() throws DatabaseException {
        List<String> place = asker.ask(driver -> extended(
                extended(List.of(), current(driver, AdbcConnection::getCurrentCatalog)),
                current(driver, AdbcConnection::getCurrentDbSchema)));
        return place.isEmpty() ? List.of() : List.of(place);
    }

    private static @Nullable String current(AdbcConnection driver, DriverCall<String> question) {
        try {
            return question.apply(driver);
        } catch (AdbcException | UnsupportedOperationException notKnown) {
            return null;
        }
    }

    @Override
    public List<CatalogNode> roots() throws DatabaseException {
        return below(List.of(), 0, ObjectFilter.ALL);
    }

    @Override
    public List<CatalogNode> children(CatalogNode parent) throws DatabaseException {
        List<String> path = parent.path();
        String name = pattern(parent.name());
        return switch (parent.kind()) {
            case DATABASE -> below(path, 1, ObjectFilter.ALL.withCatalog(name));
            case SCHEMA ->
                below(
                        path,
                        2,
                        ObjectFilter.ALL
                                .withCatalog(path.size() == 2 ? pattern(path.get(0)) : null)
                                .withDbSchema(name));
            case RELATION -> columns(path);
            case COLUMN -> List.of();
        };
    }

    @Override
    public List<CatalogNode> all() throws DatabaseException {
        return commented(read(GetObjectsDepth.ALL, ObjectFilter.ALL).nodes, List.of());
    }

    private List<CatalogNode> commented(List<CatalogNode> nodes, List<String> parent) throws DatabaseException {
        if (nodes.stream().noneMatch(node -> node.kind() == Kind.RELATION)) {
            return nodes;
        }
        Map<List<String>, String> texts = asker.ask(driver -> comments.below(driver, parent));
        return nodes.stream()
                .map(node -> node.kind() == Kind.RELATION ? node.withComment(texts.get(node.path())) : node)
                .toList();
    }

    @Override
    public List<Key> keys(CatalogNode relation) throws DatabaseException {
        return readRelation(relation.path()).tables.stream()
                .filter(table -> pathOf(table).equals(relation.path()))
                .flatMap(table -> keysOf(table).stream())
                .toList();
    }

    @Override
    public List<Key> allKeys() throws DatabaseException {
        return read(GetObjectsDepth.ALL, ObjectFilter.ALL).tables.stream()
                .flatMap(table -> keysOf(table).stream())
                .toList();
    }

    @Override
    public List<CatalogAction> actions(CatalogNode node) {
        if (node.kind() != Kind.RELATION || node.type().toLowerCase(Locale.ROOT).contains("view")) {
            return CatalogAction.standard(this, node);
        }
        return CatalogAction.standard(
                this,
                node,
                CatalogAction.of(CatalogAction.Kind.OPEN, "Show DDL", () -> Outline.of(this, node, dialect)));
    }

    /** Patterns have no escape, so results are compared again. Some drivers take a backslash for one all the same. */
    private static String pattern(String name) {
        return name.replace('\\', '_');
    }

    private List<CatalogNode> below(List<String> parent, int firstDepth, ObjectFilter filter) throws DatabaseException {
        int depth = firstDepth;
        ObjectListing listing = read(DEPTHS.get(depth), filter);
        while (depth == 0 ? listing.unnamedCatalog : depth == 1 && listing.unnamedSchema) {
            listing = read(DEPTHS.get(++depth), filter);
        }
        return commented(listing.childrenOf(parent), parent).stream()
                .sorted(Comparator.comparing(CatalogNode::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private ObjectListing readRelation(List<String> path) throws DatabaseException {
        ObjectFilter filter = ObjectFilter.ALL.withTable(pattern(path.get(path.size() - 1)));
        if (path.size() == 3) {
            filter = filter.withCatalog(pattern(path.get(0))).withDbSchema(pattern(path.get(1)));
        }
        return read(GetObjectsDepth.ALL, filter);
    }

    /** A driver that lists no columns or no types may still give the table's Arrow schema. */
    private List<CatalogNode> columns(List<String> path) throws DatabaseException {
        ObjectListing listing = readRelation(path);
        List<CatalogNode> columns = listing.childrenOf(path);
        if (columns.stream().allMatch(column -> column.type().isEmpty())) {
            for (Table table : listing.tables) {
                if (pathOf(table).equals(path)) {
                    return ArrowColumns.nodes(
                            path,
                            asker.ask(driver -> driver.getTableSchema(table.catalog(), table.dbSchema(), table.name())),
                            dialect);
                }
            }
        }
        return columns;
    }

    private ObjectListing read(GetObjectsDepth depth, ObjectFilter filter) throws DatabaseException {
        ObjectListing listing = new ObjectListing(dialect);
        asker.ask(driver -> Metadata.of(driver).objects(depth, filter)).forEach(listing::add);
        return listing;
    }
}
