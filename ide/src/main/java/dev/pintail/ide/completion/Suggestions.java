package dev.pintail.ide.completion;

import dev.pintail.core.Session;
import dev.pintail.core.completion.CatalogReader;
import dev.pintail.core.completion.OnDemand;
import dev.pintail.core.completion.SnapshotCache;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completer;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.completion.CompletionEngine;
import dev.pintail.sql.completion.Completions;
import dev.pintail.sql.vocabulary.Snapshot;
import dev.pintail.sql.vocabulary.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Computes offers and their vocabulary on workers. Only the latest request is answered. UI thread only. */
public final class Suggestions {
    /** A completer with the lookups that it uses, which are as old as its vocabulary. */
    private record Knowledge(CompletionEngine engine, OnDemand lookups, List<CatalogNode> nodes) {
        static Knowledge of(Dialect dialect, Snapshot snapshot, List<Completer> completers) {
            OnDemand lookups = new OnDemand();
            return new Knowledge(
                    new CompletionEngine(new Vocabulary(dialect, snapshot), lookups, completers),
                    lookups,
                    snapshot.nodes());
        }
    }

    private record Answer(Completions offers, OnDemand lookups) {}

    private final Workers workers;
    private final Database database;
    private final ConnectionPlan plan;
    private final Consumer<Throwable> onFailure;
    private final AtomicLong latestRequest = new AtomicLong();
    private final AtomicLong latestReload = new AtomicLong();
    private @Nullable Knowledge knowledge;
    /** Whether the whole live catalog has arrived. */
    private boolean live;

    private boolean fetching;
    private Runnable onNews = () -> {};
    private Consumer<List<CatalogNode>> onCatalog = nodes -> {};

    /** Until {@link #reload} has an answer, the cached catalog serves, or else the live one's outline, or else keywords. */
    public Suggestions(Workers workers, Database database, Consumer<Throwable> onFailure) {
        this.workers = workers;
        this.database = database;
        this.plan = database.destination().plan();
        this.onFailure = onFailure;
        workers.submit(
                Lane.LOOKUP,
                () -> SnapshotCache.of(plan).flatMap(SnapshotCache::read).map(this::provisional),
                cached -> cached.filter(unused -> !live).ifPresent(this::learn),
                onFailure);
        database.submit(
                Lane.VOCABULARY,
                session -> provisional(new CatalogReader(session).outline()),
                outline -> {
                    if (knowledge == null) {
                        learn(outline);
                    }
                },
                reloadWillSayWhy -> {});
    }

    private Knowledge provisional(Snapshot snapshot) {
        return Knowledge.of(database.dialect(), snapshot, List.of());
    }

    /** Sets who hears that the same request might now get better offers. */
    void onNews(Runnable listener) {
        onNews = listener;
    }

    /** Sets who is given the catalog's nodes each time that more of them are known, from the cache too. */
    public void onCatalog(Consumer<List<CatalogNode>> listener) {
        onCatalog = listener;
    }

    /** What is known of the catalog so far. */
    public List<CatalogNode> nodes() {
        return knowledge == null ? List.of() : knowledge.nodes;
    }

    private void learn(Knowledge next) {
        knowledge = next;
        onCatalog.accept(next.nodes);
        onNews.run();
    }

    /** Reads the catalog again, and then keeps it for the next run. */
    public void reload() {
        record Loaded(Snapshot snapshot, Knowledge knowledge) {}
        long id = latestReload.incrementAndGet();
        database.submit(
                Lane.VOCABULARY,
                (Session session) -> {
                    if (id != latestReload.get()) {
                        return Optional.<Loaded>empty();
                    }
                    CatalogReader reader = new CatalogReader(session);
                    Snapshot snapshot = reader.everything();
                    return Optional.of(
                            new Loaded(snapshot, Knowledge.of(session.dialect(), snapshot, reader.completers())));
                },
                answer -> answer.ifPresent(loaded -> {
                    boolean first = !live;
                    live = true;
                    learn(loaded.knowledge);
                    if (first) {
                        workers.submit(Lane.VOCABULARY, loaded.knowledge.engine::warmedUp, warm -> {}, onFailure);
                    }
                    keep(loaded.snapshot);
                }),
                onFailure);
    }

    private void keep(Snapshot snapshot) {
        workers.submit(
                Lane.VOCABULARY,
                () -> {
                    SnapshotCache.of(plan).ifPresent(cache -> cache.write(snapshot));
                    return true;
                },
                written -> {},
                onFailure);
    }

    /** Only that stretch of the document is read. */
    void request(Document document, Selection stretch, int cursor, boolean asked, Consumer<Completions> onAnswer) {
        long id = latestRequest.incrementAndGet();
        Knowledge known = knowledge;
        workers.submit(
                Lane.COMPLETION,
                () -> id == latestRequest.get()
                        ? Optional.of(complete(known, document, stretch, cursor, asked))
                        : Optional.<Answer>empty(),
                answer -> answer.filter(unused -> id == latestRequest.get()).ifPresent(latest -> {
                    fetchFor(latest.lookups);
                    onAnswer.accept(latest.offers);
                }),
                failure -> {
                    if (id == latestRequest.get()) {
                        onAnswer.accept(Completions.NONE);
                    }
                    onFailure.accept(failure);
                });
    }

    private Answer complete(
            @Nullable Knowledge known, Document document, Selection stretch, int cursor, boolean asked) {
        Knowledge used = known == null ? provisional(Snapshot.EMPTY) : known;
        int start = stretch.start();
        Completions offers = used.engine.complete(document.slice(start, stretch.end()), cursor - start, asked);
        return new Answer(
                new Completions(start + offers.start(), start + offers.end(), offers.candidates(), offers.finished()),
                used.lookups);
    }

    private void fetchFor(OnDemand lookups) {
        if (fetching || !lookups.wantsAnything()) {
            return;
        }
        fetching = true;
        database.submit(
                Lane.LOOKUP,
                lookups::fetch,
                news -> {
                    fetching = false;
                    Knowledge now = knowledge;
                    if (now != null) {
                        fetchFor(now.lookups);
                    }
                    if (news) {
                        onNews.run();
                    }
                },
                failure -> {
                    fetching = false;
                    onFailure.accept(failure);
                });
    }

    /** Leaves the last request unanswered. */
    void drop() {
        latestRequest.incrementAndGet();
    }
}
