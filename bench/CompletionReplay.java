import dev.pintail.core.Session;
import dev.pintail.core.completion.CatalogReader;
import dev.pintail.core.completion.OnDemand;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.sql.completion.Candidate;
import dev.pintail.sql.completion.CompletionEngine;
import dev.pintail.sql.vocabulary.Vocabulary;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;

/**
 * Completes on the database named by the argument, as the IDE does on a keystroke. Stdin has the texts with NUL between
 * them and U+0001 at the cursor. Each gets a line: the nanoseconds, then the first five insertions, with tabs between.
 */
public final class CompletionReplay {
    public static void main(String[] args) throws Exception {
        ConnectionPlan plan = ConnectionPlan.of(List.of(args[0]));
        plan = new ConnectionPlan(plan.adapter(), plan.request().withOption("no-init", List.of("true")));
        CompletionEngine engine;
        try (BufferAllocator allocator = new RootAllocator();
                Session session = Session.open(plan, allocator, note -> {})) {
            CatalogReader reader = new CatalogReader(session);
            Vocabulary vocabulary = new Vocabulary(session.dialect(), reader.everything());
            engine = new CompletionEngine(vocabulary, new OnDemand(), reader.completers()).warmedUp();
        }
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        for (String marked : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0")) {
            String text = marked.replace("\1", "");
            long start = System.nanoTime();
            List<Candidate> offers = engine.complete(text, marked.indexOf('\1'), false).candidates();
            StringBuilder line = new StringBuilder().append(System.nanoTime() - start);
            offers.stream().limit(5).forEach(offer -> line.append('\t').append(offer.insertText()));
            out.println(line);
        }
    }
}
