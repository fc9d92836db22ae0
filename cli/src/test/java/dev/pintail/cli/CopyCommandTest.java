package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code copy} makes of its flags, and of files as either end. */
class CopyCommandTest extends Copying {
    private String shop;

    @BeforeEach
    void createShop() {
        shop = file("shop.duckdb");
        sql(shop, """
                create table orders as from (values (1, '', 1.50), (2, null, null), (3, 'NULL', 7)) t(id, note, total);
                create table "../odd" as select 1 n; create view large as from orders where total > 5""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv", "csv.gz", "json", "jsonl", "parquet", "arrow", "sqlite"})
    void emptyNullAndTheWordNullStayApart(String extension) {
        String middle = file("orders." + extension);
        copied(shop, middle, "--table", "orders", extension.startsWith("json") ? "--mode=create" : "--verify");
        String back = file("back.duckdb");
        copied(middle, back, "--all");
        assertThat(sql(back, "select note from orders order by id desc")).isEqualTo("NULL\n∅");
        assertThat(sql(back, "select id from orders where note = ''")).isEqualTo("1");
    }

    @Test
    void aFileIsNeverReplacedUnaskedOrByAFailedCopy() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "id,note,total\n9,x,0");
        assertThat(refused(1, shop, out.toString(), "--table", "orders")).contains("already exists", "--mode");
        refused(
                1,
                shop,
                out.toString(),
                "--mode",
                "replace",
                "--query",
                "select if(i = 99999, error('late'), i) from range(100000) t(i)");
        assertThat(refused(1, shop, out.toString(), "--mode", "append", "--query", "select 1 other"))
                .contains("other columns");
        assertThat(out).hasContent("id,note,total\n9,x,0");
        copied(shop, out.toString(), "--table", "large", "--mode", "append", "--verify");
        assertThat(out).hasContent("id,note,total\n9,x,0\n3,NULL,7.00\n");
        copied(out.toString(), out.toString(), "--mode", "replace", "--query", "select id from \"out\"");
        assertThat(out).hasContent("id\n9\n3\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("shop.duckdb", "out.csv");
    }

    @Test
    void aDryRunShowsTheTypesAndWritesNothing() {
        Outcome plan = copy(shop, file("new.sqlite"), "--table", "orders", "--dry-run");
        assertThat(plan.code()).as(plan.err()).isZero();
        assertThat(plan.out()).containsPattern("orders +\\| note +\\| VARCHAR +\\| TEXT");
        assertThat(copy(shop, file("new.parquet"), "--table", "orders", "--dry-run")
                        .out())
                .contains("total");
        assertThat(refused(1, shop, shop, "--table", "orders", "--dry-run")).contains("already exists");
        assertThat(folder.toFile().list()).containsExactly("shop.duckdb");
    }

    @Test
    void allReportsWhichTablesArrived() {
        String target = database("sqlite");
        sql(target, "create table \"../odd\"(n int)");
        assertThat(refused(1, shop, target, "--all")).contains("1 of 2 tables arrived (orders); not copied: ../odd");
        assertThat(sql(target, "select count(*) from orders")).isEqualTo("3");
    }

    @Test
    void aFolderGetsAFileForEachTableInsideIt() {
        assertThat(copied(shop, file("out") + "/", "--all", "--format", "parquet"))
                .contains("all 2 tables arrived");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("orders.parquet", "%2E.%2Fodd.parquet");
    }

    @Test
    void aFailedCopyLeavesNoNewDatabase() {
        refused(1, shop, file("new.duckdb"), "--query", "select nope", "--to-table", "t");
        refused(3, file("missing.duckdb"), file("new.sqlite"), "--all");
        assertThat(folder.toFile().list()).containsExactly("shop.duckdb");
    }

    @Test
    void fileFlagsDescribeEitherEnd() throws IOException {
        assertThat(copy(shop, "-", "--table", "large", "--format", "csv", "--to-delimiter", ";", "--to-no-header")
                        .out())
                .isEqualTo("3;NULL;7.00\n");
        Path file = Files.writeString(folder.resolve("days.csv"), "zip;day\n10001;01/02/2024\n-;-\n");
        Outcome outcome = copy(
                file.toString(),
                "-",
                "--format",
                "csv",
                "--date-format",
                "%d/%m/%Y",
                "--null-string",
                "-",
                "--type",
                "zip=DECIMAL(7,1)",
                "--to-null-string",
                "?");
        assertThat(outcome.out()).as(outcome.err()).isEqualTo("zip,day\n10001.0,2024-02-01\n?,?\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            SHOP                                           => copy takes a SOURCE and a TARGET
            SHOP x.duckdb                                  => say what to copy
            SHOP x.duckdb --all --table orders             => give only one of
            SHOP x.duckdb --query from                     => --query needs --to-table
            SHOP x.duckdb --all --to-table t               => --to-table names one table
            SHOP x.csv --all                               => a file holds one table
            SHOP x.duckdb --all --mode merge               => --mode takes one of
            SHOP x.duckdb --all --memory-limit lots        => --memory-limit takes a size
            SHOP x.duckdb --all --password hunter2         => --password is an option of neither end
            SHOP x.duckdb --all --sheet 1                  => --sheet describes a data file
            SHOP x.csv --table orders --delimiter ;        => for the target, give --to-delimiter
            SHOP x.duckdb --all --to-delimiter ;           => the target is a database
            SHOP - --table orders                          => give --format
            SHOP - --table orders --format csv --verify    => cannot be read back
            SHOP x.parquet --table orders --mode append    => cannot be appended to
            - x.duckdb --format csv                        => stdin has no name
            """)
    void badInputGetsOneLine(String args, String message) {
        String[] words = Stream.of(args.split(" +"))
                .map(word -> word.equals("SHOP") ? shop : word.startsWith("x.") ? file(word) : word)
                .toArray(String[]::new);
        assertThat(refused(2, words)).contains(message).hasLineCount(1).doesNotContain("hunter2");
        assertThat(folder.toFile().list()).containsExactly("shop.duckdb");
    }

    @Test
    void aSwitchThatIsSetToFalseIsOff() {
        String script = file("init.sql");
        assertThat(refused(2, shop, "-", "--format=csv", "--table=orders", "--init-path", script, "--no-init=false"))
                .contains("init.sql");
        copied(shop, file("plain.csv"), "--query", "select 'a' n", "--to-no-header=false", "--to-quote-all=false");
        assertThat(folder.resolve("plain.csv")).hasContent("n\na\n");
    }

    @Test
    void aSlipInANameIsExplained() {
        assertThat(refused(1, shop, file("o.csv"), "--table", "ordrs")).contains("Did you mean shop.main.orders?");
        assertThat(refused(2, shop, file("o.csv"), "--table", "orders*")).contains("not by a pattern");
        assertThat(refused(2, shop, file("o.txt"), "--table", "orders")).contains("--format NAME");
        copied(shop, file("out") + "/", "--table", "orders", "--format", "markdown");
        assertThat(folder.resolve("out/orders.md")).exists();
    }
}
