package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.sql.ScriptText;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes that must work, and some that are refused. With -Dpintail.megabytes=100 it proves those of docs/limits.md. */
class LimitsTest extends Copying {
    /** The default is just past the line that DuckDB reads unasked. */
    private static final int BYTES = Integer.getInteger("pintail.megabytes", 3) * 1_000_000;

    private static final int COLUMNS = 2_000;

    private static boolean isDatabase(String kind) {
        return List.of("duckdb", "sqlite", "postgres").contains(kind);
    }

    private static String largeText() {
        byte[] random = new byte[BYTES / 4 * 3];
        new Random(1).nextBytes(random);
        return "x" + Base64.getEncoder().encodeToString(random);
    }

    private static String run(String... args) {
        Outcome outcome = Outcome.of(new byte[0], false, args);
        assertThat(outcome.code()).as(outcome.err()).isZero();
        return outcome.out();
    }

    /** Copies the CSV text to a target of that kind, and checks that a query and a copy both give it back. */
    private void roundTrip(String csv, String kind, String name) throws IOException {
        String source = Files.writeString(
                        Files.createDirectory(folder.resolve("in")).resolve(name + ".csv"), csv)
                .toString();
        String target = isDatabase(kind) ? database(kind) : file(name + "." + kind);
        copied(kind.equals("jsonl") ? new String[] {source, target} : new String[] {source, target, "--verify"});
        assertThat(run("query", target, "--csv", "-c", "select * from " + name).equals(csv))
                .isTrue();
        Path back = folder.resolve("back.csv");
        copied(
                isDatabase(kind)
                        ? new String[] {target, back.toString(), "--table", name}
                        : new String[] {target, back.toString()});
        assertThat(Files.mismatch(back, Path.of(source))).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres", "parquet", "arrow", "jsonl", "csv"})
    void aLargeCellArrivesWhole(String kind) throws IOException {
        roundTrip("id,v\n1," + largeText() + "\n2,b\n", kind, "cell");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "parquet"})
    void twoThousandColumnsArrive(String kind) throws IOException {
        roundTrip(wide(COLUMNS), kind, "wide");
    }

    private static String wide(int columns) {
        return Stream.of("c", "", "x")
                .map(prefix -> IntStream.range(0, columns)
                        .mapToObj(i -> prefix + i)
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void aLargeScriptRuns(String kind) throws IOException {
        String text = largeText();
        StringBuilder many = new StringBuilder("create table t (v text);\nbegin;\n");
        for (int at = 0; at < BYTES; at += 100_000) {
            many.append("insert into t values ('")
                    .append(text, at, at + 100_000)
                    .append("');\n");
        }
        Path statements =
                Files.writeString(folder.resolve("many.sql"), many + "commit; select sum(length(v)) as n from t");
        Path literal = Files.writeString(folder.resolve("one.sql"), "select length('" + text + "') as n");
        String target = kind.equals("postgres") ? database(kind) : kind + "::memory:";
        assertThat(run("query", target, "--csv", "-f", statements.toString())).isEqualTo("n\n" + BYTES + "\n");
        assertThat(run("query", target, "--csv", "-f", literal.toString())).isEqualTo("n\n" + text.length() + "\n");
    }

    @Test
    void aScriptPastTheLimitIsRefusedUnread() throws IOException {
        Path script = folder.resolve("huge.sql");
        try (RandomAccessFile sparse = new RandomAccessFile(script.toFile(), "rw")) {
            sparse.setLength(ScriptText.MAX_BYTES + 1L);
        }
        assertThat(Outcome.query("-f", script.toString()).err()).contains("huge.sql", "limit of 512 MiB");
        assertThat(Outcome.of(new byte[0], false, "format", script.toString()).err())
                .contains("huge.sql", "limit of 512 MiB");
    }

    @Test
    void aFileThatIsTooWideOrTooDeepIsRefused() throws IOException {
        assertThat(refusal("wide.csv", wide(20_001))).contains("more than 20000 fields");
        assertThat(refusal("deep.json", "{\"a\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}"))
                .contains("100");
        if (BYTES >= 100_000_000) {
            assertThat(refusal("long.csv", "a,b\n1," + "x".repeat(257 << 20) + "\n"))
                    .contains("line 2 is longer than 256 MB");
        }
    }

    private String refusal(String name, String content) throws IOException {
        Path copy = folder.resolve("copy.parquet");
        Outcome outcome = Outcome.of(
                new byte[0],
                false,
                "copy",
                Files.writeString(folder.resolve(name), content).toString(),
                copy.toString());
        assertThat(outcome.code()).isNotZero();
        assertThat(outcome.err()).contains(name);
        assertThat(copy).doesNotExist();
        return outcome.err();
    }

    @Test
    void aDatabaseNamesItsOwnLimitOnColumns() throws IOException {
        String source =
                Files.writeString(folder.resolve("wide.csv"), wide(1_601)).toString();
        Outcome outcome = Outcome.of(new byte[0], false, "copy", source, database("postgres"));
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).contains("at most 1600 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void sqlThatNestsTooDeepIsTheDatabasesError(String kind) {
        String target = kind.equals("postgres") ? database(kind) : kind + "::memory:";
        Outcome outcome = Outcome.of(
                new byte[0],
                false,
                "query",
                target,
                "-c",
                "select " + "abs(".repeat(50_000) + "1" + ")".repeat(50_000));
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err())
                .containsPattern("(?i)depth|stack|exhausted|recursion")
                .doesNotContain("unexpected");
    }
}
