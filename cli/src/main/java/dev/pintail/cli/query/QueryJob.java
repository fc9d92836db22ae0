package dev.pintail.cli.query;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.StopGuard;
import dev.pintail.cli.console.ClosedPipe;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Printer;
import dev.pintail.core.Session;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.run.Run;
import dev.pintail.core.run.RunOutcome;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.BoundStatement;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;

/** One {@code pintail query} from connecting to its exit code. It closes the printer. */
final class QueryJob {
    private final ConnectionPlan plan;
    private final List<Script> scripts;
    private final QueryFlags flags;
    private final Printer printer;
    private final Console console;
    private final RunStats stats;
    private final List<Statement> statements = new ArrayList<>();
    private final IdentityHashMap<Statement, Script> origins = new IdentityHashMap<>();
    private boolean connectionLost;

    QueryJob(ConnectionPlan plan, List<Script> scripts, QueryFlags flags, Printer printer, Console console) {
        this.plan = plan;
        this.flags = flags;
        this.printer = printer;
        this.console = console;
        this.stats = new RunStats(flags.run().limit());
        this.scripts = scripts;
    }

    private void split(Dialect dialect) {
        for (Script script : scripts) {
            for (Statement statement : Splitter.split(script.text(), dialect)) {
                statements.add(statement);
                origins.put(statement, script);
            }
        }
    }

    ExitCode run() {
        try (StopGuard guard = new StopGuard(console)) {
            ExitCode code;
            try (printer;
                    BufferAllocator allocator = new RootAllocator();
                    Session session = Session.open(plan, allocator, console::note)) {
                code = execute(session, allocator, guard);
            } catch (CommandFailure | DatabaseException | IOException e) {
                CommandFailure failure = CommandFailure.of(e);
                failure.report(console);
                stats.failed(failure.getMessage());
                code = failure.exitCode();
            }
            if (flags.stats()) {
                console.report(stats.json());
            }
            return code;
        }
    }

    private ExitCode execute(Session session, BufferAllocator allocator, StopGuard guard)
            throws CommandFailure, DatabaseException, IOException {
        split(session.dialect());
        noteUnusedParameters(session.dialect());
        if (flags.singleTransaction()) {
            session.useManualTransactions();
        }
        boolean committed = false;
        Run run = session.newRun(
                statements, flags.run().withTextOnly(!printer.format().isBinary()));
        try (ResultRouter router =
                new ResultRouter(statements.size(), flags, printer, allocator, stats, this::report, console)) {
            guard.watch(run, flags.timeout());
            try {
                RunOutcome outcome = run.execute(router);
                if (outcome.cancelled()) {
                    throw guard.reason().orElseThrow();
                }
                router.finish(outcome.failed() > 0, () -> guard.reason().isPresent());
                if (flags.singleTransaction() && outcome.failed() == 0) {
                    session.commit();
                    committed = true;
                }
                if (outcome.failed() == 0 || (flags.run().continueOnError() && !flags.singleTransaction())) {
                    printer.commit();
                }
                return outcome.failed() == 0
                        ? ExitCode.SUCCESS
                        : connectionLost ? ExitCode.CONNECTION : ExitCode.FAILED;
            } catch (IOException e) {
                if (guard.reason().isPresent()) {
                    throw guard.reason().get();
                }
                if (!ClosedPipe.caused(e)) {
                    throw e;
                }
                return stats.hasFailed()
                        ? ExitCode.FAILED
                        : router.sawLastStatement() && !flags.singleTransaction()
                                ? ExitCode.SUCCESS
                                : ExitCode.PIPE_CLOSED;
            } finally {
                guard.finished();
                if (flags.singleTransaction() && !committed) {
                    console.note("the transaction is rolled back");
                }
            }
        }
    }

    private void report(StatementFailure failure) {
        stats.failed(failure.message());
        connectionLost |= failure.error().kind() == DatabaseException.Kind.CONNECTION;
        Script script = origins.get(failure.statement());
        String name = script == null ? null : script.name();
        console.error(FailureText.of(failure, name, statements.size() > 1), failure.error());
    }

    private void noteUnusedParameters(Dialect dialect) {
        Map<String, String> parameters = flags.run().parameters();
        Set<String> unused = new TreeSet<>(parameters.keySet());
        for (int i = 0; i < statements.size() && !unused.isEmpty(); i++) {
            BoundStatement.of(statements.get(i).text(), parameters, dialect)
                    .names()
                    .forEach(unused::remove);
        }
        for (String name : unused) {
            console.note("--param " + name + " is not used: the SQL has no :" + name);
        }
    }
}
