package dev.pintail.ide.completion;

import dev.pintail.core.Session;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.sql.completion.Completer;
import dev.pintail.sql.completion.Completions;
import dev.pintail.sql.completion.Vocabulary;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Computes offers and their vocabulary on workers. Only the latest request is answered. UI thread only. */
public final class Suggestions {
    private final Workers workers;
    private final Database database;
    private final Consumer<Throwable> onFailure;
    private final AtomicLong latestRequest = new AtomicLong();
    private final AtomicLong latestReload = new AtomicLong();
    private @Nullable Vocabulary vocabulary;

    public Suggestions(Workers workers, Database database, Consumer<Throwable> onFailure) {
        this.workers = workers;
        this.database = database;
        this.onFailure = onFailure;
    }

    /** Reads the catalog's names again. Until the first arrive, keywords alone are offered. */
    public void reload() {
        long id = latestReload.incrementAndGet();
        database.submit(
                Lane.VOCABULARY,
                (Session session) ->
                        id == latestReload.get() ? Optional.of(session.vocabulary()) : Optional.<Vocabulary>empty(),
                loaded -> vocabulary = loaded.orElse(vocabulary),
                onFailure);
    }

    void request(String text, int cursor, boolean asked, Consumer<Completions> onAnswer) {
        long id = latestRequest.incrementAndGet();
        Vocabulary known = vocabulary;
        Consumer<Completions> ifLatest = offers -> {
            if (id == latestRequest.get()) {
                onAnswer.accept(offers);
            }
        };
        workers.submit(
                Lane.COMPLETION,
                () -> id == latestRequest.get() ? complete(known, text, cursor, asked) : CompletionList.NOTHING,
                ifLatest,
                failure -> {
                    ifLatest.accept(CompletionList.NOTHING);
                    onFailure.accept(failure);
                });
    }

    /** Leaves the last request unanswered. */
    void drop() {
        latestRequest.incrementAndGet();
    }

    private Completions complete(@Nullable Vocabulary known, String text, int cursor, boolean asked) {
        return new Completer(known == null ? new Vocabulary(database.dialect()) : known).complete(text, cursor, asked);
    }
}
