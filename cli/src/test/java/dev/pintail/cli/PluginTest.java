package dev.pintail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.cli.console.Console;
import dev.pintail.core.connect.Adapters;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plug-ins through the command line: two sound ones among every kind of broken one. */
class PluginTest {
    @TempDir
    static Path folder;

    private static Adapters adapters;
    private final List<String> prompts = new ArrayList<>();

    @BeforeAll
    static void install() throws Exception {
        PluginJars first = new PluginJars(folder, "1");
        Path path = folder.resolve("path");
        PluginJars.write(
                path.resolve("faults.jar"),
                first.registering(
                        "BadConstructor",
                        "BadName",
                        "BadOptions",
                        "BadFlag",
                        "BadRecognizer",
                        "Namesake",
                        "NoAdapter",
                        "Absent"));
        Map<String, byte[]> tooNew = first.registering("TooNew");
        tooNew.get("Adapters$TooNew.class")[7] = 127;
        PluginJars.write(path.resolve("future.jar"), tooNew);
        Files.writeString(path.resolve("cut.jar"), "PK, and no more");
        PluginJars.write(path.resolve("driver.jar"), Map.of("META-INF/services/java.sql.Driver", new byte[0]));
        PluginJars.write(folder.resolve("one.jar"), first.registering("Echo"));

        Map<String, byte[]> second = new PluginJars(folder, "2").registering("Echo");
        Path bundle = folder.resolve("config/pintail/plugins/two");
        String library = "Adapters$Library.class";
        PluginJars.write(bundle.resolve("library.jar"), Map.of(library, second.remove(library)));
        PluginJars.write(bundle.resolve("two.jar"), second);
        adapters = Adapters.installed(Map.of(
                "XDG_CONFIG_HOME",
                folder.resolve("config").toString(),
                "PINTAIL_PLUGIN_PATH",
                String.join(File.pathSeparator, path.toString(), "", folder + "/one.jar", folder + "/gone")));
    }

    /** Whoever is asked for a secret types hunter2. */
    private Outcome pintail(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, err, false, false);
        console.answerWith(prompt -> {
            prompts.add(prompt);
            return Optional.of("hunter2");
        });
        int code = new Dispatcher(adapters, console).run(line.split(" +"));
        return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            echo1://x -c version                                => 1
            echo2://x -c version                                => 2
            echo1://x -c org.apache.arrow.vector.IntVector      => visible
            echo1://x -c java.sql.Driver                        => visible
            echo1://x -c Adapters$Library                       => visible
            echo1://x -c picocli.CommandLine                    => hidden
            echo1://x -c com.fasterxml.jackson.core.JsonFactory => hidden
            echo1://x -c dev.pintail.core.Session               => hidden
            echo1://x -c limit --limit 5                        => OptionalLong[6]
            echo1://x -c jars                                   => [driver.jar, one.jar, library.jar, two.jar]
            -c request -a ECHO1 -h pond -u ann                  => [] user[ann] host[pond]
            -c request -u ann echo1://x                         => [echo1://x] user[ann]
            -c request -u ann.db echo1://x                      => [echo1://x] user[ann.db]
            -c request -e echo2://x -uann -u=bo                 => [echo2://x] user[bo] eager[true]
            -c request -euann --adapter=echo1 -- -u             => [-u] user[ann] eager[true]
            -c request -u -a echo1://x --tag a --tag=b          => [echo1://x] user[-a] tag[a, b]
            -c request echo1://x --plumage ECLIPSE              => [echo1://x] plumage[Eclipse]
            -c request echo1://x --timeout 99 --echo1-timeout 5 => [echo1://x] timeout[5]
            -u :memory: -e json --no-init -c select(7)          => 7
            """)
    void theAdapterThatOpensTheTargetReadsTheFlags(String arguments, String answer) {
        assertThat(pintail("query -tA " + arguments)).isEqualTo(Outcome.success(answer + "\n"));
    }

    @Test
    void aPathHasItsTildeExpanded() {
        assertThat(pintail("query -tAc request -a echo1 --ring-file=~/r").out())
                .contains(System.getenv("HOME") + "/r]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            query -c x echo1://x --plumage drab           => 2 => --plumage takes one of Eclipse, breeding, not 'drab'
            query -c x --plumage breeding                 => 2 => --plumage is an option of the echo1 or echo2 adapter, but the target is opened by the duckdb
            query -c x echo1://x --no-init                => 2 => but the target is opened by the echo1 adapter
            query -c x echo1://x --plumag x               => 2 => Did you mean --plumage?
            query -c x -a badoptions                      => 2 => see 'pintail adapters'
            query -c x -u ann                             => 2 => -a NAME chooses another
            query -c x --no-init no-such-file             => 3 => no such file
            query -c crash echo1://x --password hunter2   => 1 => the echo1 adapter failed in execute(): java.lang.IllegalStateException: crash ****
            query -c late echo1://locked                  => 1 => the echo1 adapter failed in its result: java.lang.AssertionError: late ****
            query -c x echo1://locked --no-prompt         => 3 => no password
            catalog echo1://locked                        => 1 => the echo1 adapter failed in roots()
            """)
    void aFailureIsOneClearError(String line, int code, String message) {
        Outcome outcome = pintail(line);
        assertThat(outcome.err())
                .contains(message)
                .containsOnlyOnce("pintail: error: ")
                .doesNotContain("hunter2", "\tat ");
        assertThat(outcome.code()).isEqualTo(code);
    }

    @Test
    void thePasswordIsAskedForOnlyWhenTheAdapterWantsIt() {
        pintail("query -c version echo1://x");
        assertThat(prompts).isEmpty();
        pintail("info echo1://locked");
        assertThat(prompts).containsExactly("Password for ann: ");
    }

    @Test
    void adaptersNamesEveryPluginAndItsProblem() {
        Outcome outcome = pintail("adapters -tA");
        assertThat(outcome.code()).isZero();
        for (String row : List.of(
                "duckdb .*bundled.*",
                "echo1 .*plug-in.*one.jar.*NULL",
                "echo2 .*plugins/two.*NULL",
                "driver.jar .*JDBC driver.*NULL",
                "gone .*no such file or folder",
                "cut.jar .*cannot read cut.jar as a jar.*",
                "Adapters.TooNew .*future.jar.*built for a newer Java.*",
                "Adapters.Absent .*a class is missing: Adapters.Absent",
                "Adapters.NoAdapter .*ClassCastException.*",
                "Adapters.BadConstructor .*no start",
                "Adapters.BadName .*name\\(\\).*no name",
                "badoptions .*options\\(\\).*",
                "badflag .*'--two words' is malformed.*",
                "badrecognizer .*recognizes\\(\\).*StackOverflowError",
                "duckdb .*faults.jar.*its name is taken.*")) {
            assertThat(outcome.out().replace('|', ' ').lines()).as(row).anyMatch(line -> line.matches(row));
        }
    }

    @Test
    void helpGroupsOptionsByAdapter() {
        assertThat(pintail("query --help").out())
                .containsSubsequence(
                        "--read-only",
                        "Options of the duckdb adapter:",
                        "--allow-unsigned-extensions",
                        "Options of the echo1 adapter:",
                        "-u, --user=TEXT",
                        "Who, 100% of the time.",
                        "--echo1-timeout",
                        "One of: Eclipse, breeding.",
                        "Examples:");
        assertThat(pintail("catalog -a echo2 --help").out())
                .contains("echo2 adapter")
                .doesNotContain("duckdb adapter");
        assertThat(pintail("-h")).isEqualTo(pintail("--help"));
    }

    @Test
    void catalogShowsCommentsAndKeysWhenAsked() throws Exception {
        Path script = Files.writeString(folder.resolve("init.sql"), """
                create table a (id int primary key); comment on table a is 'Ponds';
                create table b (a int references a (id));""");
        assertThat(pintail("catalog --path memory.main --details --csv -i " + script)
                        .out()
                        .lines())
                .satisfiesExactly(
                        header -> assertThat(header).endsWith(",comment,keys"),
                        a -> assertThat(a).endsWith(",Ponds,primary key (id)"),
                        b -> assertThat(b).endsWith(",,foreign key (a) references memory.main.a (id)"));
    }
}
