package dev.pintail.core.completion;

import dev.pintail.core.Session;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.HomeFolder;
import dev.pintail.sql.vocabulary.Lookups;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Lookups that never wait for the database. One that cannot be answered is noted, and {@link #fetch} answers it for the
 * next time. Any thread may call.
 */
public final class OnDemand implements Lookups {
    private static final int MAX_FOLDER_ITEMS = 20_000;
    /** How long the columns of a file are believed. */
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(30);

    private record Answer(List<CatalogNode> columns, long nanoTime) {}

    /** Both are keyed by a relation's node or by a source's text. */
    private final Map<Object, Answer> answers = new ConcurrentHashMap<>();

    private final Map<Object, Session.CatalogCall<List<CatalogNode>>> wanted = new ConcurrentHashMap<>();

    @Override
    public List<FolderItem> folder(String path) {
        List<FolderItem> items = new ArrayList<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of(HomeFolder.expand(path.replace('\\', '/'))))) {
            for (Path file : files) {
                items.add(new FolderItem(String.valueOf(file.getFileName()), Files.isDirectory(file)));
                if (items.size() == MAX_FOLDER_ITEMS) {
                    break;
                }
            }
        } catch (IOException | InvalidPathException | DirectoryIteratorException notAFolder) {
            // Most text with a slash in it is no path.
        }
        return items;
    }

    @Override
    public List<CatalogNode> columns(CatalogNode relation) {
        return answer(relation, catalog -> catalog.children(relation));
    }

    @Override
    public List<CatalogNode> columnsOf(String source) {
        return answer(source, catalog -> catalog.columnsOf(source));
    }

    private List<CatalogNode> answer(Object subject, Session.CatalogCall<List<CatalogNode>> question) {
        Answer known = answers.get(subject);
        if (known == null || System.nanoTime() - known.nanoTime > FRESH_NANOS) {
            wanted.put(subject, question);
        }
        return known == null ? List.of() : known.columns;
    }

    public boolean wantsAnything() {
        return !wanted.isEmpty();
    }

    /** Waits for the answers, and returns whether any is news. What the database cannot describe has no columns. */
    public boolean fetch(Session session) {
        boolean news = false;
        for (Map.Entry<Object, Session.CatalogCall<List<CatalogNode>>> question :
                Map.copyOf(wanted).entrySet()) {
            List<CatalogNode> columns;
            try {
                columns = session.askCatalog(question.getValue());
            } catch (DatabaseException unreadable) {
                columns = List.of();
            }
            Answer before = answers.put(question.getKey(), new Answer(columns, System.nanoTime()));
            wanted.remove(question.getKey());
            news |= !columns.equals(before == null ? List.of() : before.columns);
        }
        return news;
    }
}
