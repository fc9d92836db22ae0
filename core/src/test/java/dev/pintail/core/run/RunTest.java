package dev.pintail.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.core.Session;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.data.RowStream;
import dev.pintail.data.text.ValueText;
import dev.pintail.spi.Column;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunTest {
    private static final RunOptions PLAIN = RunOptions.limited(RowStream.NO_LIMIT);
    private static final String ENDLESS = "select count(*) from range(1000000000000000)";

    private final BufferAllocator allocator = new RootAllocator();
    private final List<String> events = new ArrayList<>();
    private final List<StatementFailure> failures = new ArrayList<>();
    private ConnectionPlan plan;
    private Session session;

    private class Recorder implements RunListener {
        @Override
        public void result(Statement statement, List<Column> columns, RowStream rows) throws IOException {
            while (rows.loadNextBatch()) {
                ValueText text = ValueText.of(rows.getVectorSchemaRoot().getVector(0), rows);
                for (int row = 0; row < rows.getVectorSchemaRoot().getRowCount(); row++) {
                    events.add(text.text(row));
                }
            }
            events.add(rows.truncated() ? "cut" : "end");
        }

        @Override
        public void completed(Statement statement, OptionalLong affectedRows) {
            events.add("changed " + affectedRows.orElse(-1));
        }

        @Override
        public void failed(StatementFailure failure) {
            events.add("failed");
            failures.add(failure);
        }
    }

    @BeforeEach
    void connect() throws Exception {
        ConnectionPlan bare = ConnectionPlan.of(List.of());
        plan = new ConnectionPlan(bare.adapter(), bare.request().withOption("no-init", List.of("true")));
        session = Session.open(plan, allocator, events::add);
    }

    @AfterEach
    void close() throws Exception {
        session.close();
        allocator.close();
    }

    private Run newRun(String script, RunOptions options) {
        return session.newRun(Splitter.split(script, plan.dialect()), options);
    }

    private RunOutcome execute(String script, RunOptions options) throws IOException {
        return newRun(script, options).execute(new Recorder());
    }

    @Test
    void stopsAtTheFirstErrorUnlessToldOtherwise() throws IOException {
        String script = "select 1; select nope; select 3;";
        assertThat(execute(script, PLAIN)).isEqualTo(new RunOutcome(1, 1, false));
        assertThat(execute(script, new RunOptions(-1, true, Map.of()))).isEqualTo(new RunOutcome(2, 1, false));
        assertThat(events).containsExactly("1", "end", "failed", "1", "end", "failed", "3", "end");
    }

    @Test
    void anInsertWithReturningRunsOnceAndWholeEvenUnderALimit() throws IOException {
        execute("create table r (n int); insert into r values (1),(2) returning n; select count(*) from r", PLAIN);
        execute(
                "insert into r from range(300000) returning 7; select count(*) from r; delete from r",
                RunOptions.limited(1));
        assertThat(events)
                .containsExactly(
                        "changed -1", "1", "2", "end", "2", "end", "7", "cut", "300002", "end", "changed 300002");
    }

    @Test
    void looksOneRowPastTheLimit() throws IOException {
        execute("from range(2); from range(3); from range(1000000000000000)", RunOptions.limited(2));
        execute("from range(0); from range(1)", RunOptions.limited(0));
        assertThat(events).containsExactly("0", "1", "end", "0", "1", "cut", "0", "1", "cut", "end", "cut");
    }

    @Test
    void marksTheTypedTextAndHidesItsSecrets() throws IOException {
        String script = "select 1;\ncreate secret (type s3, key_id :long_name, secret 'hunter2' oops)";
        execute(script.replace(":long_name", "'k'"), PLAIN);
        execute("select :long_name, nope", new RunOptions(-1, false, Map.of("long_name", "x")));
        StatementFailure.Mark secret = failures.get(0).mark();
        assertThat(secret.position().line()).isEqualTo(2);
        assertThat(secret.before() + secret.token() + secret.after()).contains("secret '*******' oops");
        assertThat(failures.get(1).mark().start()).isEqualTo("select :long_name, ".length());
        assertThat(failures.get(1).mark().token()).isEqualTo("nope");
    }

    @Test
    void aFailingSinkEndsTheRunWithItsOwnException() throws IOException {
        IOException full = new IOException("disk full");
        RunListener sink = new Recorder() {
            @Override
            public void result(Statement statement, List<Column> columns, RowStream rows) throws IOException {
                throw full;
            }
        };
        assertThatThrownBy(() -> newRun("from range(100000); select 2", PLAIN).execute(sink))
                .isSameAs(full);
        execute("select 3", PLAIN);
        assertThat(events).containsExactly("3", "end");
    }

    @Test
    void aCancelAtAnyMomentStopsThatRunAndNoOther() throws Exception {
        for (int round = 0; round < 40; round++) {
            Run run = newRun((round % 2 == 0 ? "" : "create table t as ") + ENDLESS + "; select 2", PLAIN);
            CompletableFuture<Void> cancel = CompletableFuture.runAsync(
                    () -> run.cancel(() -> events.add("unsupported")),
                    CompletableFuture.delayedExecutor(20L * round * round, TimeUnit.MICROSECONDS));
            assertThat(run.execute(new Recorder())).isEqualTo(new RunOutcome(0, 0, true));
            cancel.get();
            execute("select count(*) from range(100000)", PLAIN);
            assertThat(events).containsExactly("100000", "end");
            events.clear();
        }
    }
}
