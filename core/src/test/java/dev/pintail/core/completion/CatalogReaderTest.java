package dev.pintail.core.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.Session;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.sql.completion.Candidate;
import dev.pintail.sql.completion.CompletionEngine;
import dev.pintail.sql.vocabulary.Vocabulary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogReaderTest {
    @Test
    void theOutlineHasNoColumnsUntilTheyAreFetched(@TempDir Path folder) throws Exception {
        ConnectionPlan plan =
                ConnectionPlan.of(List.of(Files.writeString(folder.resolve("sales.csv"), "region,amount\na,1\n")
                        .toString()));
        plan = new ConnectionPlan(plan.adapter(), plan.request().withOption("no-init", List.of("true")));
        try (BufferAllocator allocator = new RootAllocator();
                Session session = Session.open(plan, allocator, note -> {})) {
            OnDemand lookups = new OnDemand();
            CompletionEngine engine = new CompletionEngine(
                    new Vocabulary(session.dialect(), new CatalogReader(session).outline()), lookups, List.of());
            String sql = "from sales s where s.";

            assertThat(engine.complete(sql, sql.length(), false).candidates()).isEmpty();
            assertThat(lookups.fetch(session)).isTrue();
            assertThat(engine.complete(sql, sql.length(), false).candidates())
                    .extracting(Candidate::label)
                    .containsExactly("region", "amount");
            assertThat(lookups.wantsAnything()).isFalse();
        }
    }
}
