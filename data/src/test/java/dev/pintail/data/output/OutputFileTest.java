package dev.pintail.data.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    private static void write(Path path, boolean commit) throws IOException {
        try (OutputFile file = OutputFile.create(path)) {
            file.stream().write("new".getBytes(UTF_8));
            if (commit) {
                file.commit();
            }
        }
    }

    @Test
    void withoutACommitNothingChanges() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        write(old, false);
        write(folder.resolve("new.csv"), false);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
    }

    @Test
    void replacesThroughALinkAndKeepsPermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("real.csv"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real.getFileName());
        write(link, true);
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFileThatIsSyncedWhileItGrowsIsWhole() throws IOException {
        byte[] piece = new byte[SyncedStream.STEP / 2 + 1];
        new Random(1).nextBytes(piece);
        Path path = folder.resolve("large.bin");
        try (OutputFile file = OutputFile.create(path)) {
            for (int i = 0; i < 3; i++) {
                file.stream().write(piece);
            }
            file.commit();
        }
        try (InputStream in = Files.newInputStream(path)) {
            for (int i = 0; i < 3; i++) {
                assertThat(Arrays.mismatch(in.readNBytes(piece.length), piece)).isEqualTo(-1);
            }
            assertThat(in.read()).isEqualTo(-1);
        }
    }

    @Test
    void compressesByName() throws IOException {
        write(folder.resolve("x.csv.GZ"), true);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("x.csv.GZ")))) {
            assertThat(in).hasContent("new");
        }
    }

    @Test
    void aNewFileReplacesNothingThatAppearsMeanwhile() throws IOException {
        Path path = folder.resolve("x.csv");
        try (OutputFile file = OutputFile.createNew(path)) {
            file.stream().write("new".getBytes(UTF_8));
            assertThat(file.finish().orElseThrow()).hasContent("new");
            Files.writeString(path, "theirs");
            assertThatThrownBy(file::commit).hasMessageEndingWith("it already exists");
        }
        assertThatThrownBy(() -> OutputFile.createNew(path)).hasMessageEndingWith("it already exists");
        assertThat(path).hasContent("theirs");
        try (OutputFile file = OutputFile.createNew(folder.resolve("y.csv"))) {
            file.commit();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("x.csv", "y.csv");
    }

    @Test
    void removesOnlyTheDraftsOfDeadProcesses() throws IOException {
        try (OutputFile file = OutputFile.create(folder.resolve("x.csv"))) {
            Path live = file.finish().orElseThrow();
            String name = live.getFileName().toString();
            Path dead = Files.createFile(
                    folder.resolve(name.replace("-" + ProcessHandle.current().pid() + "-", "-999999999-")));
            Path foreign = Files.createFile(folder.resolve(".pintail-0-999999999-1.part"));
            Path old = Files.createFile(folder.resolve(".pintail-0-999999999-2.part"));
            Files.setLastModifiedTime(old, FileTime.fromMillis(0));
            write(folder.resolve("y.csv"), true);
            assertThat(List.of(live, foreign, dead, old).stream().map(Files::exists))
                    .containsExactly(true, true, false, false);
        }
    }

    @Test
    void namesTheFileAndTheCause() {
        Path path = folder.resolve("missing/x.csv");
        assertThatThrownBy(() -> OutputFile.create(path))
                .hasMessage("cannot write " + path + ": no such file or folder");
    }
}
