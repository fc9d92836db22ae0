package dev.pintail.core.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Key;
import dev.pintail.sql.vocabulary.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SnapshotCacheTest {
    private static final List<String> TABLE = List.of("db", "größe 🦆");
    private static final Snapshot SNAPSHOT = new Snapshot(
            List.of(CatalogNode.of(CatalogNode.Kind.RELATION, TABLE, "t", "TABLE", "t")
                    .withComment("long ".repeat(20_000))),
            List.of(
                    Key.primary(TABLE, List.of("a")),
                    Key.unique(TABLE, List.of("b")),
                    Key.foreign(TABLE, List.of("b"), TABLE, List.of("a"))),
            List.of(Completion.of(Completion.Kind.FUNCTION, "f").withDetail("f(x)")),
            List.of(List.of("db")));

    @TempDir
    Path folder;

    private SnapshotCache written() {
        SnapshotCache cache = new SnapshotCache(folder, "sqlite a");
        cache.write(SNAPSHOT);
        return cache;
    }

    private Path onlyFile() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> all = files.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }

    @Test
    void aSnapshotComesBackForItsOwnDatabase() {
        assertThat(written().read()).contains(SNAPSHOT);
        assertThat(new SnapshotCache(folder, "sqlite b").read()).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyItsOwnerCanReadIt() throws IOException {
        written();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(onlyFile())))
                .isEqualTo("rw-------");
    }

    @Test
    void damageNeverGivesAnotherCatalog() throws IOException {
        SnapshotCache cache = written();
        byte[] good = Files.readAllBytes(onlyFile());
        for (int at = 0; at < good.length; at++) {
            Files.write(onlyFile(), Arrays.copyOf(good, at));
            assertThat(cache.read()).isEmpty();
            byte[] bad = good.clone();
            bad[at] ^= 0x55;
            Files.write(onlyFile(), bad);
            assertThat(cache.read().orElse(SNAPSHOT)).isEqualTo(SNAPSHOT);
        }
    }

    @Test
    void aNewerFormatIsIgnored() throws IOException {
        SnapshotCache cache = written();
        byte[] plain;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(onlyFile()))) {
            plain = in.readAllBytes();
        }
        ByteBuffer.wrap(plain).putInt(Integer.BYTES + "pintail catalog".length(), 2);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(onlyFile()))) {
            out.write(plain);
        }
        assertThat(cache.read()).isEmpty();
    }

    @Test
    void writersAtOnceLeaveAWholeFile() throws IOException {
        assertThat(IntStream.range(0, 40)
                        .parallel()
                        .mapToObj(n -> written().read())
                        .toList())
                .containsOnly(Optional.of(SNAPSHOT));
        assertThat(onlyFile()).isRegularFile();
    }

    @Test
    void aFolderThatCannotBeMadeIsNoError() throws IOException {
        SnapshotCache cache =
                new SnapshotCache(Files.createFile(folder.resolve("file")).resolve("below"), "x");
        cache.write(SNAPSHOT);
        assertThat(cache.read()).isEmpty();
    }

    @Test
    void catalogsUnusedForMonthsAreRemoved() throws IOException {
        Path old = Files.setLastModifiedTime(Files.createFile(folder.resolve("old.catalog")), FileTime.fromMillis(0));
        written();
        assertThat(old).doesNotExist();
    }
}
