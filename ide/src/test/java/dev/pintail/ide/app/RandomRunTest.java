package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomRunTest {
    /** For a long run that races with the workers: {@code -Dpintail.random=FIRST_SEED,SEEDS,ACTS}. */
    private static final String EXTENT = System.getProperty("pintail.random", "1,2,400");

    @Test
    void randomKeysPastesGesturesAndResizesNeverThrow(@TempDir Path temporary) throws Exception {
        assumeTrue(Runtime.version().feature() < Confinement.UNAVAILABLE_FROM, "this Java cannot confine the run");
        Path scratch = temporary.toRealPath();
        Path work = Files.createDirectory(scratch.resolve("work"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-Djava.security.manager=allow",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-Duser.home=" + work,
                "-Djava.io.tmpdir=" + Files.createDirectory(scratch.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                RandomRun.class.getName()));
        command.addAll(List.of(EXTENT.split(",", 0)));
        command.add(String.valueOf(System.getProperty("pintail.random") != null));
        Path output = Files.createTempFile(scratch, "run", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().clear();
        builder.environment()
                .putAll(Map.of(
                        "HOME",
                        work.toString(),
                        "XDG_CACHE_HOME",
                        scratch.resolve("cache").toString(),
                        "LC_ALL",
                        "C.UTF-8"));
        int status = builder.start().waitFor();
        assertThat(Files.readString(output))
                .endsWith("\n0 faults\n")
                .contains("code_editor", "results_viewer", "dialog");
        assertThat(status).isZero();
    }
}
