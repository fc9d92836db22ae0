package dev.pintail.core.completion;

import dev.pintail.adbc.internal.scratch.Drafts;
import dev.pintail.adbc.internal.startup.NativeCache;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.files.Fingerprint;
import dev.pintail.core.files.PrivateFiles;
import dev.pintail.sql.vocabulary.Snapshot;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** One database's catalog, kept between runs. It is only a convenience, so nothing that goes wrong with it is an error. */
public final class SnapshotCache {
    private static final Duration KEPT = Duration.ofDays(90);

    private final Path folder;
    private final Path file;

    SnapshotCache(Path folder, String connectionId) {
        this.folder = folder;
        file = folder.resolve(Fingerprint.of(connectionId) + ".catalog");
    }

    /** Absent for a database that does not outlive its connection, or that the plan does not identify. */
    public static Optional<SnapshotCache> of(ConnectionPlan plan) {
        return plan.id().map(id -> new SnapshotCache(NativeCache.directory().resolve("catalogs"), id));
    }

    public Optional<Snapshot> read() {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return Optional.of(SnapshotFormat.read(in));
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Replaces the file in one step, so that another process reads the old or the new. Only its owner can read it. */
    public void write(Snapshot snapshot) {
        try {
            Files.createDirectories(folder);
            PrivateFiles.restrict(folder);
            Path draft = Drafts.create(file);
            try {
                PrivateFiles.restrict(draft);
                SnapshotFormat.write(snapshot, Files.newOutputStream(draft));
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            removeOld();
        } catch (IOException | DirectoryIteratorException unwritable) {
            // The next run waits for the live catalog.
        }
    }

    private void removeOld() throws IOException {
        Instant oldest = Instant.now().minus(KEPT);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.catalog")) {
            for (Path other : files) {
                if (Files.getLastModifiedTime(other).toInstant().isBefore(oldest)) {
                    Files.deleteIfExists(other);
                }
            }
        }
    }
}
