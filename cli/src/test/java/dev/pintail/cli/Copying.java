package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Databases and files in a folder of the test's own, and the commands that work on them. */
abstract class Copying {
    private static final AtomicInteger COUNT = new AtomicInteger();

    @TempDir
    Path folder;

    String file(String name) {
        return folder.resolve(name).toString();
    }

    /** An empty database of that kind, which no other test uses. A file does not exist yet. */
    String database(String kind) {
        String name = "d" + COUNT.incrementAndGet();
        return kind.equals("postgres") ? Postgres.create(name) : file(name + "." + kind);
    }

    /** What the statements print, unaligned, with null as {@code ∅}. */
    static String sql(String target, String statements) {
        Outcome outcome =
                Outcome.of(new byte[0], false, "query", target, "-tA", "--null-string", "∅", "-c", statements);
        assertThat(outcome.code()).as(statements + "\n" + outcome.err()).isZero();
        return outcome.out().strip();
    }

    static Outcome copy(String... args) {
        return Outcome.of(
                new byte[0],
                false,
                Stream.concat(Stream.of("copy"), Stream.of(args)).toArray(String[]::new));
    }

    /** Returns what a copy that must succeed says. */
    static String copied(String... args) {
        Outcome outcome = copy(args);
        assertThat(outcome.code())
                .as(String.join(" ", args) + "\n" + outcome.err())
                .isZero();
        return outcome.err();
    }

    /** Returns what a copy that must end with this code says. */
    static String refused(int code, String... args) {
        Outcome outcome = copy(args);
        assertThat(outcome.code()).as(outcome.err()).isEqualTo(code);
        assertThat(outcome.err()).contains("pintail: error: ").doesNotContain("unexpected");
        return outcome.err();
    }
}
