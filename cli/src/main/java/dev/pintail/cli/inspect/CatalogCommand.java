package dev.pintail.cli.inspect;

import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.core.Session;
import dev.pintail.core.catalog.CatalogLookup;
import dev.pintail.core.catalog.DottedPath;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail catalog}. */
public final class CatalogCommand extends DatabaseInspection {
    public CatalogCommand(Adapters adapters, Console console) {
        super(adapters, console);
    }

    @Override
    void declareOwn(CommandSpec spec) {
        Flags.describe(
                spec,
                "pintail catalog",
                "[OPTIONS] [TARGET...] [--path A.B] [--search TEXT]",
                "List one level of the catalog, or find names at any level.",
                """
                pintail catalog shop.duckdb --path shop.main
                pintail catalog shop.duckdb --path 'shop.main.order*'
                pintail catalog -P warehouse --search customer --json""");
        spec.addOption(
                Flags.value("A.B", "List what is below this path. A trailing * filters. Default: the top.", "--path"));
        spec.addOption(Flags.value("TEXT", "List the names below --path that contain TEXT.", "--search"));
        spec.addOption(Flags.flag("Add each node's comment and each relation's keys.", "--details"));
    }

    @Override
    Listing inspect(ParseResult parsed, Session session) throws DatabaseException {
        DottedPath path = DottedPath.parse(Flags.text(parsed, "--path").orElse(""));
        Optional<String> search = Flags.text(parsed, "--search");
        CatalogLookup lookup = new CatalogLookup(session);
        List<CatalogNode> nodes = search.isPresent() ? lookup.search(path, search.get()) : lookup.list(path);
        boolean details = Flags.isSet(parsed, "--details");
        Map<List<String>, String> keys = details ? keysByRelation(session) : Map.of();
        Listing listing = details
                ? new Listing("path", "name", "query_name", "type", "type_label", "comment", "keys")
                : new Listing("path", "name", "query_name", "type", "type_label");
        for (CatalogNode node : nodes) {
            List<@Nullable Object> row = new ArrayList<>(List.of(
                    DottedPath.format(node.path()), node.name(), node.sqlName(), node.type(), node.typeLabel()));
            if (details) {
                row.add(node.comment().orElse(null));
                row.add(keys.get(node.path()));
            }
            listing.add(row.toArray());
        }
        return listing;
    }

    private static Map<List<String>, String> keysByRelation(Session session) throws DatabaseException {
        return session.allKeys().stream()
                .sorted(Comparator.comparing(Key::kind))
                .collect(Collectors.groupingBy(
                        Key::relation, Collectors.mapping(CatalogCommand::words, Collectors.joining("; "))));
    }

    private static String words(Key key) {
        String columns = " (" + String.join(", ", key.columns()) + ")";
        return switch (key.kind()) {
            case PRIMARY -> "primary key" + columns;
            case UNIQUE -> "unique" + columns;
            case FOREIGN ->
                "foreign key" + columns + " references " + DottedPath.format(key.referencedRelation()) + " ("
                        + String.join(", ", key.referencedColumns()) + ")";
        };
    }
}
