package dev.pintail.adbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/adbc.md. Each prints what its "prints" comments say. */
class DocsTest {
    private static final String PROGRAM = """
            import dev.pintail.adbc.*;
            import dev.pintail.adbc.metadata.*;
            import java.util.*;
            import org.apache.arrow.adbc.core.*;
            import org.apache.arrow.memory.*;
            import org.apache.arrow.vector.*;
            import org.apache.arrow.vector.ipc.*;

            public class Examples {
                public static void run(BufferAllocator allocator, DriverManager manager, java.io.PrintStream out) throws Exception {
                    try (ManagedDatabase database = manager.open("duckdb::memory:");
                            ManagedConnection connection = database.connect()) {
                        %s
                    }
                }
            }""";

    @TempDir
    Path directory;

    private static List<String> blocks(String language) throws Exception {
        return matches("(?s)```" + language + "\n(.*?)```", Files.readString(Path.of("../docs/adbc.md")));
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theExamplesCompileAndPrintWhatTheySay() throws Exception {
        StringBuilder body = new StringBuilder();
        for (String block : blocks("java")) {
            if (!block.contains("postgres")) {
                body.append(block.contains("ManagedConnection connection") ? renamed(block) : "{" + block + "}");
            }
        }
        Path source = Sql.write(
                directory.resolve("Examples.java"), PROGRAM.formatted(body).replace("System.out", "out"));
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();

        Sql.write(
                directory.resolve("drivers/duckdb.toml"),
                blocks("toml")
                        .get(0)
                        .replace("/opt/duckdb/libduckdb.so", DuckDbLibrary.PATH.toString())
                        .replace("shared.linux_amd64", "shared"));
        Sql.write(
                directory.resolve("profiles/team/scratch.toml"), blocks("toml").get(1));
        Map<String, String> environment = Map.of(
                "ADBC_DRIVER_PATH",
                directory + "/drivers",
                "ADBC_PROFILE_PATH",
                directory + "/profiles",
                "SCRATCH",
                directory.toString());
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (BufferAllocator allocator = new RootAllocator();
                URLClassLoader loader = new URLClassLoader(
                        new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
            DriverManager manager =
                    DriverManager.builder(allocator).environment(environment).build();
            loader.loadClass("Examples")
                    .getMethod("run", BufferAllocator.class, DriverManager.class, PrintStream.class)
                    .invoke(null, allocator, manager, new PrintStream(printed, true, StandardCharsets.UTF_8));
        }
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .hasSizeGreaterThan(4)
                .containsExactlyElementsOf(matches("// prints (.*)", body.toString()));
    }

    /** Keeps an example that opens its own connection clear of the one that the others are given. */
    private static String renamed(String block) {
        return "{" + block.replaceAll("\\b(database|connection)\\b", "own$1") + "}";
    }

    /** That program needs a server, so interop/ runs it. */
    @Test
    void thePostgresExampleIsThatOfTheExampleProject() throws Exception {
        String program =
                Files.readString(Path.of("../examples/postgres-to-duckdb/src/main/java/example/PostgresToDuckDb.java"));
        assertThat(blocks("java"))
                .filteredOn(block -> block.contains("postgres"))
                .singleElement()
                .satisfies(block -> assertThat(program).containsIgnoringWhitespaces(block));
    }
}
