package dev.pintail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: the launcher, signals, pipes and locks. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessIT {
    private static final String ENDLESS = "range(1000000000000000)";

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    /** The arguments pass through a script in UTF-8, so that this JVM's locale cannot change them. */
    private Process start(Map<String, String> environment, String... args) throws IOException {
        StringBuilder script = new StringBuilder("exec \"$1\"");
        for (String arg : args) {
            script.append(" '").append(arg.replace("'", "'\\''")).append('\'');
        }
        Path file = Files.writeString(Files.createTempFile("pintail-test", ".sh"), script);
        file.toFile().deleteOnExit();
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", file.toString(), System.getProperty("pintail.launcher"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("XDG_CONFIG_HOME", folder.resolve(".config").toString());
        builder.environment().putAll(environment);
        Process process = builder.directory(folder.toFile()).start();
        started.add(process);
        process.getOutputStream().close();
        return process;
    }

    private static Outcome finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }

    private Outcome run(String... args) throws Exception {
        return finish(start(Map.of(), args));
    }

    private static void signal(Process process, String name) throws Exception {
        assertThat(new ProcessBuilder("/bin/sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void theTomlParserLoadsOnlyForAConfigFile() throws Exception {
        Map<String, String> verbose = Map.of("PINTAIL_JAVA_OPTS", "-verbose:class");
        Files.writeString(folder.resolve("pyproject.toml"), "[tool.black]\n");
        assertThat(finish(start(verbose, "query", "-c", "select 42")).out())
                .contains("(1 row)")
                .doesNotContain("org.tomlj");
        Files.writeString(folder.resolve("harlequin.toml"), "default_profile = 'p'\n[profiles.p]\njsonl = true\n");
        assertThat(finish(start(verbose, "query", "-c", "select 42 n")).out()).contains("{\"n\":42}", "org.tomlj");
    }

    @Test
    void runsTheExampleAndTheDefaultInitScriptCleanly() throws Exception {
        Files.writeString(folder.resolve(".duckdbrc"), ".mode box\ncreate macro two() as 2;");
        assertThat(run("query", "--example", "-tAc", "select count(*), two() from species"))
                .isEqualTo(Outcome.success("12|2\n"));
    }

    @Test
    void textSurvivesAnAsciiLocale() throws Exception {
        Process process = start(Map.of("LC_ALL", "C"), "query", "-tAc", "select 'żółć日本', length('żółć日本')");
        assertThat(finish(process)).isEqualTo(Outcome.success("żółć日本|6\n"));
    }

    @Test
    void withoutATerminalTheIdePointsToQuery() throws Exception {
        Outcome outcome = run("new.duckdb");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("needs a terminal", "pintail query").hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json", "arrow"})
    void aClosedPipeEndsAnEndlessQueryQuietly(String format) throws Exception {
        Process process = start(Map.of(), "query", "--format", format, "-c", "from " + ENDLESS);
        assertThat(process.getInputStream().readNBytes(100)).hasSize(100);
        process.getInputStream().close();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143", "INT, 130"})
    void aSignalCancelsInTheDatabaseAndTheLockIsReportedMeanwhile(String name, int code) throws Exception {
        String script =
                "create table kept as select 1; select 'go'; create table lost as select count(*) from " + ENDLESS;
        Process process = start(Map.of(), "query", "a.duckdb", "-tAc", script);
        assertThat(process.getInputStream().readNBytes(3)).asString().isEqualTo("go\n");

        Outcome locked = run("query", "a.duckdb", "-c", "select 1");
        assertThat(locked.code()).isEqualTo(3);
        assertThat(locked.err())
                .contains("cannot open a.duckdb: it is locked by process " + process.pid())
                .hasLineCount(1);

        signal(process, name);
        assertThat(finish(process)).isEqualTo(new Outcome(code, "", "pintail: error: interrupted\n"));
        assertThat(folder.toFile().list()).as("a clean close leaves no log").containsExactly("a.duckdb");
        assertThat(run("query", "a.duckdb", "-tAc", "show tables")).isEqualTo(Outcome.success("kept\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.csv", "x.parquet"})
    void aSignalLeavesNoHalfWrittenFile(String name) throws Exception {
        Process process = start(Map.of(), "query", "-o", name, "-c", "from " + ENDLESS);
        while (folder.toFile().listFiles(file -> file.length() > 0).length == 0) {
            assertThat(process.isAlive()).isTrue();
            Thread.sleep(20);
        }
        signal(process, "TERM");
        assertThat(finish(process).code()).isEqualTo(143);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aMissingOrOldJavaGetsAPlainMessage() throws Exception {
        Map<String, String> environment = Map.of("JAVA_HOME", folder.toString());
        assertThat(finish(start(environment)).err()).contains("has no bin/java").hasLineCount(1);

        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        Outcome old = finish(start(environment));
        assertThat(old.code()).isEqualTo(2);
        assertThat(old.err()).contains("needs Java 17 or newer", "is Java 8").hasLineCount(1);
    }
}
