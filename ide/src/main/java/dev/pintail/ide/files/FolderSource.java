package dev.pintail.ide.files;

import dev.pintail.ide.tree.Index;
import dev.pintail.ide.tree.Source;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.ide.work.Workers.Lane;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a folder level by level: folders first, each kind by name, and what starts with a dot last. */
public final class FolderSource implements Source<FileEntry> {
    /** A filter's search stops at the folder that takes it past this many entries. */
    private static final int MOST_INDEXED = 50_000;

    private static final Lane LEVELS = new Lane("folder");
    private static final Lane INDEX = new Lane("folder-index");
    private static final Comparator<FileEntry> ORDER = Comparator.comparing((FileEntry entry) -> isHidden(entry))
            .thenComparing(entry -> !entry.folder())
            .thenComparing(FileEntry::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(FileEntry::name);

    private final Path root;
    private final Workers workers;
    private final AtomicLong latestIndex = new AtomicLong();

    public FolderSource(Path root, Workers workers) {
        this.root = root;
        this.workers = workers;
    }

    @Override
    public void load(
            @Nullable FileEntry parent,
            BooleanSupplier wanted,
            Consumer<List<FileEntry>> onLevel,
            Consumer<String> onFailure) {
        workers.submit(
                LEVELS,
                () -> wanted.getAsBoolean() ? list(parent) : List.<FileEntry>of(),
                onLevel,
                failure -> onFailure.accept(describe(failure)));
    }

    private static String describe(Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "no permission to read " + failure.getMessage();
        }
        boolean gone = failure instanceof NoSuchFileException || failure instanceof NotDirectoryException;
        return (gone ? "no such folder: " : "") + Database.describe(failure);
    }

    @Override
    public boolean startsOpen(FileEntry entry, int index, int siblings) {
        return false;
    }

    @Override
    public void index(Consumer<Index<FileEntry>> onIndex) {
        long id = latestIndex.incrementAndGet();
        workers.submit(
                INDEX,
                () -> walk(id),
                index -> {
                    if (id == latestIndex.get()) {
                        onIndex.accept(index);
                    }
                },
                theTreeSaysWhy -> {});
    }

    /** Level by level, so that a cut loses the deepest entries. Hidden folders and links are not entered. */
    private Index<FileEntry> walk(long id) throws IOException {
        List<FileEntry> all = new ArrayList<>(list(null));
        int next = 0;
        for (; next < all.size() && all.size() < MOST_INDEXED && id == latestIndex.get(); next++) {
            FileEntry entry = all.get(next);
            if (entry.folder() && !isHidden(entry) && !Files.isSymbolicLink(entry.file())) {
                try {
                    all.addAll(list(entry));
                } catch (IOException unreadable) {
                    // Opening that folder in the tree says why.
                }
            }
        }
        return new Index<>(all, next < all.size() ? "in part" : "");
    }

    private static boolean isHidden(FileEntry entry) {
        return entry.name().startsWith(".");
    }

    private List<FileEntry> list(@Nullable FileEntry parent) throws IOException {
        List<FileEntry> entries = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(parent == null ? root : parent.file())) {
            for (Path file : files) {
                List<String> path = new ArrayList<>(parent == null ? List.of() : parent.path());
                path.add(String.valueOf(file.getFileName()));
                entries.add(entry(List.copyOf(path), file));
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        entries.sort(ORDER);
        return entries;
    }

    private static FileEntry entry(List<String> path, Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileEntry(path, file, facts.isDirectory(), facts.size());
        } catch (IOException brokenLink) {
            return new FileEntry(path, file, false, -1);
        }
    }
}
