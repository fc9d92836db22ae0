package dev.pintail.cli.inspect;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.core.Session;
import dev.pintail.core.catalog.CatalogLookup;
import dev.pintail.core.catalog.DottedPath;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail describe}. */
public final class DescribeCommand extends DatabaseInspection {
    public DescribeCommand(Adapters adapters, Console console) {
        super(adapters, console);
    }

    @Override
    void declareOwn(CommandSpec spec) {
        Flags.describe(
                spec,
                "pintail describe",
                "[OPTIONS] [TARGET...] --table NAME | -c SQL",
                "List the columns of a table, or of a query without running it.\n"
                        + "Where the driver does not say whether a column is nullable, that is null.",
                """
                pintail describe sales.csv --table sales
                pintail describe shop.duckdb -c 'select day, sum(total) from orders group by 1'""");
        spec.addOption(Flags.value("NAME", "A table or view, with as much of its path as tells it apart.", "--table"));
        spec.addOption(Flags.value("SQL", "One query.", "-c", "--command"));
    }

    @Override
    Listing inspect(ParseResult parsed, Session session) throws CommandFailure, DatabaseException {
        Optional<String> table = Flags.text(parsed, "--table");
        Optional<String> sql = Flags.text(parsed, "--command");
        if (table.isPresent() == sql.isPresent()) {
            throw CommandFailure.usage("describe takes either --table NAME or -c SQL");
        }
        List<CatalogNode> columns = table.isPresent()
                ? session.children(new CatalogLookup(session).relation(DottedPath.parse(table.get())))
                : session.describe(onlyStatement(sql.orElseThrow(), session));
        Listing listing = new Listing("name", "type").withFlag("nullable");
        for (CatalogNode column : columns) {
            listing.add(column.name(), column.type(), column.nullable().orElse(null));
        }
        return listing;
    }

    /** A driver that is given several statements may run all but the last. */
    private static Statement onlyStatement(String sql, Session session) throws CommandFailure {
        List<Statement> statements = Splitter.split(sql, session.dialect());
        if (statements.size() != 1) {
            throw CommandFailure.usage("describe takes one statement, but -c has " + statements.size());
        }
        return statements.get(0);
    }
}
