package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompleteTest {
    @TempDir
    Path folder;

    private static Outcome complete(String... args) {
        return Outcome.of(
                new byte[0],
                false,
                Stream.concat(Stream.of("complete", "--no-init"), Stream.of(args))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.duckdb", "shop.sqlite"})
    void offersFromTheLiveCatalog(String name) {
        String database = folder.resolve(name).toString();
        String schema = "create table a(x int, y int, primary key (x, y));"
                + " create table \"b c\"(p int, q int, foreign key (p, q) references a(x, y))";
        assertThat(Outcome.query(database, "-c", schema).code()).isZero();

        assertThat(complete(database, "-c", "select * from a join ").out()).startsWith("\"b c\"\trelation\tt\n");
        assertThat(complete(database, "-c", "select * from a join \"b c\" b on ")
                        .out())
                .startsWith("b.p = a.x and b.q = a.y\tcondition\tfk\n");
        assertThat(complete(database, "-c", "select '🦆', a. from a", "--cursor", "14")
                        .out())
                .matches("x\tcolumn\t#+\ny\tcolumn\t#+\n");
        assertThat(complete(database, "-c", "pragma table_i").out()).startsWith("table_info\tpragma\t");
    }

    @Test
    void readsFoldersAndTheColumnsOfFiles() throws IOException {
        Path file = Files.writeString(folder.resolve("sales.csv"), "region;net amount\na;1\n");
        Files.createDirectory(folder.resolve("old"));

        assertThat(complete("-c", "from '" + folder + "/"))
                .isEqualTo(Outcome.success("old/\tfolder\tdir\nsales.csv\tfile\tfile\n"));
        for (String source : List.of("'%s'", "read_csv('%s', delim = ';')", "read_csv(['%s'])")) {
            assertThat(complete("-c", "from " + source.formatted(file) + " s where s."))
                    .isEqualTo(Outcome.success("region\tcolumn\ts\n\"net amount\"\tcolumn\t##\n"));
        }
        assertThat(complete("-c", "from '" + folder + "/*.csv' s where s.").out())
                .startsWith("region");
        for (String source : List.of("'%s.gone.csv'", "read_csv('%s' || '')", "read_text('%s')")) {
            assertThat(complete("-c", "from " + source.formatted(file) + " s where s."))
                    .isEqualTo(Outcome.success(""));
        }
    }

    @Test
    void theDatabasesWordsTakeTheCaseBeingTyped() {
        assertThat(complete("-c", "select 1::varc").out()).startsWith("varchar\t");
        assertThat(complete("-c", "select 1::VARC").out()).startsWith("VARCHAR\t");
    }

    @Test
    void asksTheAdaptersOwnCompleter() {
        assertThat(complete("-c", "load parq").out()).startsWith("parquet\tvalue\t");
    }

    @Test
    void refusesBadArgumentsAndCreatesNothing() {
        assertThat(complete().err()).contains("complete needs -c SQL");
        assertThat(complete("-c", "sel", "--cursor", "4").err()).contains("--cursor takes a number from 0 to 3");
        assertThat(complete(folder.resolve("new.duckdb").toString(), "-c", "sel")
                        .code())
                .isNotZero();
        assertThat(folder).isEmptyDirectory();
    }
}
