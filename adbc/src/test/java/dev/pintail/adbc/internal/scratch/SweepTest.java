package dev.pintail.adbc.internal.scratch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, since a lock only tells between them. */
class SweepTest {
    @TempDir
    Path temporary;

    @TempDir
    Path work;

    private final List<Process> started = new ArrayList<>();

    /** Sweeps while it makes a scratch file and a draft, prints both, and lives until its stdin closes. */
    static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException {
            Sweep sweep = Sweep.begin();
            Path file = Files.writeString(ScratchSpace.newPath("rows"), "rows");
            Path draft = Drafts.create(Path.of(args[0], "out.csv"));
            sweep.finish();
            System.out.println(file + "\n" + draft);
            System.in.readAllBytes();
        }
    }

    private record Running(Process process, Path file, Path draft) {}

    private static String classesOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private Process launch(Path output) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        classesOf(Child.class) + ":" + classesOf(Sweep.class),
                        Child.class.getName(),
                        output.toString())
                .redirectErrorStream(true)
                .start();
        started.add(process);
        return process;
    }

    private static Running ready(Process process) throws IOException {
        BufferedReader lines = process.inputReader();
        return new Running(process, Path.of(lines.readLine()), Path.of(lines.readLine()));
    }

    private void startAndEndAnother() throws Exception {
        Process next = launch(Files.createTempDirectory(work, "elsewhere"));
        next.getOutputStream().close();
        assertThat(next.waitFor()).isZero();
    }

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void theNextStartRemovesWhatAKilledProcessLeftAndNothingOfALivingOne() throws Exception {
        List<Process> racing = List.of(launch(work), launch(work));
        Running living = ready(racing.get(0));
        Running killed = ready(racing.get(1));
        Path precious = Files.writeString(work.resolve("precious"), "kept");
        Files.createSymbolicLink(killed.file().resolveSibling("link"), work);
        Files.writeString(killed.file().resolveSibling("9-draft.note"), precious.toString());
        Files.createDirectories(killed.file().resolveSibling("spill/deep"));
        killed.process().destroyForcibly().waitFor();
        assertThat(killed.draft()).exists();

        startAndEndAnother();

        assertThat(killed.file().getParent()).doesNotExist();
        assertThat(killed.draft()).doesNotExist();
        assertThat(precious).hasContent("kept");
        assertThat(living.file()).hasContent("rows");
        assertThat(living.draft()).exists();
        assertThat(Files.getPosixFilePermissions(living.file().getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));

        living.process().getOutputStream().close();
        assertThat(living.process().waitFor()).isZero();
        assertThat(temporary).isEmptyDirectory();
        assertThat(living.draft()).doesNotExist();
    }

    @Test
    void aFolderWithoutALockGoesButALinkToOneStays() throws Exception {
        Files.createDirectories(temporary.resolve(ScratchSpace.PREFIX + "1/spill"));
        Files.createSymbolicLink(temporary.resolve(ScratchSpace.PREFIX + "2"), work);
        Path precious = Files.writeString(work.resolve("precious"), "kept");

        startAndEndAnother();

        assertThat(temporary.toFile().list()).containsExactly(ScratchSpace.PREFIX + "2");
        assertThat(precious).exists();
    }
}
