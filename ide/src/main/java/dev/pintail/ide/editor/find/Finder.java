package dev.pintail.ide.editor.find;

import dev.pintail.ide.editor.Buffer;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.editor.Search;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.work.Workers;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Runs searches on the tab in sight. One that is quick ends within its key, so that the next key sees its result; a
 * longer one goes to a worker, and is dropped if the user goes on meanwhile. UI thread only.
 */
final class Finder {
    private static final Workers.Lane FIND = new Workers.Lane("find");
    private static final Workers.Lane COUNT = new Workers.Lane("count");

    /** How many matches a document has, and which of them is selected, from 1; 0 if none is. */
    private record Tally(Document document, Selection selection, int count, int position) {}

    private final Editors editors;
    private final Shell shell;
    private final AtomicLong latestFind = new AtomicLong();
    private final AtomicLong latestCount = new AtomicLong();
    private @Nullable Search search;
    private @Nullable Tally tally;

    /** What the last count that was asked for is of. */
    private @Nullable Tally asked;

    private boolean busy;

    Finder(Editors editors, Shell shell) {
        this.editors = editors;
        this.shell = shell;
    }

    @Nullable
    Search search() {
        return search;
    }

    void seek(@Nullable Search next) {
        stop();
        search = next;
        tally = null;
    }

    /** Ends whatever the workers are doing. */
    void stop() {
        latestFind.incrementAndGet();
        latestCount.incrementAndGet();
        asked = null;
        busy = false;
    }

    private Buffer buffer() {
        return editors.current().buffer();
    }

    /** Selects the first match from an offset on. */
    void selectFrom(int offset) {
        attempt((quick, document) -> Optional.ofNullable(quick.next(document, offset)), this::select);
    }

    void next() {
        Selection at = buffer().selection();
        attempt(
                (quick, document) -> {
                    Selection match = quick.next(document, at.end());
                    return Optional.ofNullable(at.equals(match) ? quick.next(document, at.end() + 1) : match);
                },
                this::select);
    }

    void previous() {
        int start = buffer().selection().start();
        attempt((quick, document) -> Optional.ofNullable(quick.previous(document, start)), this::select);
    }

    private void select(Optional<Selection> match) {
        match.ifPresent(buffer()::select);
        if (match.isEmpty() && editors.strip() == null) {
            shell.notices().show("No match", Role.WARNING);
        }
    }

    /** Replaces the selection if it is a match, and goes to the next. */
    void replace(Replacement replacement) {
        Selection at = buffer().selection();
        attempt((quick, document) -> Optional.ofNullable(replacement.of(quick, document, at)), text -> {
            text.ifPresent(buffer()::insert);
            next();
        });
    }

    void replaceAll(Replacement replacement) {
        attempt(replacement::all, all -> {
            if (all.count() > 0) {
                buffer().apply(
                                all.edit(),
                                all.edit().follow(buffer().selection().start()));
            }
            shell.notices()
                    .show(
                            all.count() == 0 ? "No match" : "Replaced " + matches(all.count()),
                            all.count() == 0 ? Role.WARNING : Role.SUCCESS);
        });
    }

    private <T> void attempt(BiFunction<Search, Document, T> job, Consumer<T> onResult) {
        Search sought = search;
        if (sought == null) {
            return;
        }
        Buffer buffer = buffer();
        Document document = buffer.document();
        Selection selection = buffer.selection();
        long id = latestFind.incrementAndGet();
        T result = quickly(job, sought, document);
        busy = result == null;
        if (result != null) {
            onResult.accept(result);
            return;
        }
        Search patient = new Search(sought.pattern(), reads -> id == latestFind.get());
        shell.workers()
                .submit(
                        FIND,
                        () -> job.apply(patient, document),
                        late -> {
                            if (id == latestFind.get()) {
                                busy = false;
                                if (buffer == buffer()
                                        && document.sameText(buffer.document())
                                        && selection.equals(buffer.selection())) {
                                    onResult.accept(late);
                                }
                            }
                        },
                        failure -> {
                            if (id == latestFind.get()) {
                                busy = false;
                                String why = failure instanceof StackOverflowError
                                        ? "the pattern repeats a group too often"
                                        : failure.getMessage();
                                shell.notices().show("The search stopped: " + why, Role.ERROR);
                            }
                        });
    }

    private static <T> @Nullable T quickly(BiFunction<Search, Document, T> job, Search search, Document document) {
        try {
            return job.apply(search.limitedTo(Search.QUICK_READS), document);
        } catch (Search.GivenUp | StackOverflowError | IllegalArgumentException leftToTheWorker) {
            return null;
        }
    }

    /** Says how the search stands, and has the matches counted if the text or the selection has changed. */
    Line status() {
        Search sought = search;
        if (sought == null) {
            return Line.BLANK;
        }
        Tally wanted = new Tally(buffer().document(), buffer().selection(), 0, 0);
        if (!wanted.equals(asked)) {
            asked = wanted;
            long id = latestCount.incrementAndGet();
            Search patient = new Search(sought.pattern(), reads -> id == latestCount.get());
            shell.workers()
                    .submit(
                            COUNT,
                            () -> count(patient, wanted),
                            counted -> tally = id == latestCount.get() ? counted : tally,
                            givenUp -> {});
        }
        if (busy || tally == null) {
            return Line.of(busy ? "Searching…" : "…", Role.MUTED);
        }
        if (tally.count() == 0) {
            return Line.of("No match", Role.WARNING);
        }
        return Line.of(
                tally.position() == 0 ? matches(tally.count()) : tally.position() + " of " + tally.count(), Role.MUTED);
    }

    private static Tally count(Search search, Tally of) {
        int count = 0;
        int position = 0;
        for (Matcher match = search.region(of.document(), 0, of.document().length()); match.find(); ) {
            count++;
            position = match.start() == of.selection().start()
                            && match.end() == of.selection().end()
                    ? count
                    : position;
        }
        return new Tally(of.document(), of.selection(), count, position);
    }

    private static String matches(int count) {
        return count + (count == 1 ? " match" : " matches");
    }
}
