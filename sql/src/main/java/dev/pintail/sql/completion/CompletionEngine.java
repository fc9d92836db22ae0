package dev.pintail.sql.completion;

import dev.pintail.spi.Completer;
import dev.pintail.sql.scope.Caret;
import dev.pintail.sql.vocabulary.Lookups;
import dev.pintail.sql.vocabulary.Vocabulary;
import java.util.List;

/** Says what could be typed at a cursor. Any thread may call. */
public final class CompletionEngine {
    private static final String SAMPLE =
            "with t as (select id, sum(es) n from ta) select * from t a join t b on b.id = a.id order by n";

    private final Vocabulary vocabulary;
    private final Lookups lookups;
    private final List<Offerer> offerers;

    /** {@code own} are the adapter's completers. */
    public CompletionEngine(Vocabulary vocabulary, Lookups lookups, List<Completer> own) {
        this.vocabulary = vocabulary;
        this.lookups = lookups;
        offerers = List.of(
                Paths::offer,
                new AdapterWords(own),
                Stars::offer,
                Members::offer,
                Joins::offer,
                Relations::offer,
                Columns::offer,
                Words::offer);
    }

    /** Takes the first keystrokes' loading and compiling upon itself. */
    public CompletionEngine warmedUp() {
        for (int cursor = 0; cursor <= SAMPLE.length(); cursor++) {
            complete(SAMPLE.substring(0, cursor), cursor, false);
        }
        return this;
    }

    /**
     * The offers for the word that ends at {@code cursor}. There are none in comments, ordinary strings and numbers.
     *
     * @param asked whether the user asked for the list; if not, it takes a typed letter or a place that invites one
     */
    public Completions complete(String text, int cursor, boolean asked) {
        Caret caret = Caret.at(text, cursor, vocabulary.dialect());
        if (caret == null) {
            return Completions.none(cursor);
        }
        Site site = new Site(caret, vocabulary, lookups, asked);
        Offers offers = new Offers(caret);
        for (Offerer offerer : offerers) {
            if (offerer.offer(site, offers)) {
                break;
            }
        }
        return offers.ranked(site.looksFinished(offers.typed()));
    }
}
