package dev.pintail.cli.inspect;

import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.Session;
import dev.pintail.core.catalog.CatalogLookup;
import dev.pintail.core.catalog.DottedPath;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import java.util.Optional;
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
    }

    @Override
    Listing inspect(ParseResult parsed, Session session) throws DatabaseException {
        DottedPath path = DottedPath.parse(Flags.text(parsed, "--path").orElse(""));
        Optional<String> search = Flags.text(parsed, "--search");
        CatalogLookup lookup = new CatalogLookup(session);
        Listing listing = new Listing("path", "name", "query_name", "type", "type_label");
        for (CatalogNode node : search.isPresent() ? lookup.search(path, search.get()) : lookup.list(path)) {
            listing.add(DottedPath.format(node.path()), node.name(), node.sqlName(), node.type(), node.typeLabel());
        }
        return listing;
    }
}
