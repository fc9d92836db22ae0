package dev.pintail.cli.complete;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.Session;
import dev.pintail.core.completion.CatalogReader;
import dev.pintail.core.completion.OnDemand;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.data.text.TerminalText;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.completion.Candidate;
import dev.pintail.sql.completion.CompletionEngine;
import dev.pintail.sql.completion.Completions;
import dev.pintail.sql.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.Locale;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints what the IDE would offer on Ctrl+Space. */
public final class CompleteCommand implements Command {
    private final Console console;
    private final ConnectionFlags connection;

    public CompleteCommand(Adapters adapters, Console console) {
        this.console = console;
        this.connection = new ConnectionFlags(adapters, console, ProfileFlags.Heed.CONNECTION);
    }

    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(spec, "pintail complete", "[OPTIONS] [TARGET...] -c SQL [--cursor N]", """
                List what the IDE would offer at a cursor, best first. The SQL is not run.
                Each line has the text to insert, its kind and its type label, with tabs between.""", """
                pintail complete shop.duckdb -c 'select * from orders o join customers c on '
                pintail complete shop.duckdb -c 'select o. from orders o' --cursor 9""");
        spec.addOption(Flags.value("SQL", "The text being edited.", "-c", "--command"));
        spec.addOption(Flags.value("N", "How many code points stand before the cursor. Default: all.", "--cursor"));
        connection.declare(spec);
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, ConfigException, DatabaseException, IOException {
        String sql = Flags.text(parsed, "--command").orElseThrow(() -> CommandFailure.usage("complete needs -c SQL"));
        int cursor = cursor(parsed, sql);
        ConnectionPlan plan = connection.plan(parsed).onlyLooking();
        StringBuilder lines = new StringBuilder();
        try (BufferAllocator allocator = new RootAllocator();
                Session session = Session.open(plan, allocator, console::note)) {
            for (Candidate candidate : complete(session, sql, cursor).candidates()) {
                lines.append(TerminalText.escape(candidate.insertText()))
                        .append('\t')
                        .append(candidate.kind().name().toLowerCase(Locale.ROOT))
                        .append('\t')
                        .append(TerminalText.escape(candidate.typeLabel()))
                        .append('\n');
            }
        }
        console.print(lines.toString());
        return ExitCode.SUCCESS;
    }

    private static Completions complete(Session session, String sql, int cursor) throws DatabaseException {
        CatalogReader reader = new CatalogReader(session);
        OnDemand lookups = new OnDemand();
        CompletionEngine engine = new CompletionEngine(
                new Vocabulary(session.dialect(), reader.everything()), lookups, reader.completers());
        Completions offers = engine.complete(sql, cursor, true);
        return lookups.fetch(session) ? engine.complete(sql, cursor, true) : offers;
    }

    /** The cursor as an offset in the text. */
    private static int cursor(ParseResult parsed, String sql) throws CommandFailure {
        int length = sql.codePointCount(0, sql.length());
        String given = Flags.text(parsed, "--cursor").orElse(String.valueOf(length));
        if (!given.matches("[0-9]{1,9}") || Integer.parseInt(given) > length) {
            throw Flags.invalid("--cursor", "a number from 0 to " + length + ", the length of the SQL", given);
        }
        return sql.offsetByCodePoints(0, Integer.parseInt(given));
    }
}
