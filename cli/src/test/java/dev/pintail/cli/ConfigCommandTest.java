package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigCommandTest {
    private static final String USERS = ".config/pintail/pintail.toml";
    private static final String COMMENTED = """
            # Ann's databases
            [profiles.a]  # the first
            conn_str = ['a.duckdb']   # aligned
            """;

    private Home home;

    @BeforeEach
    void makeHome(@TempDir Path folder) throws IOException {
        home = new Home(folder);
    }

    @Test
    void savingAThirdProfileKeepsTheOthersAndTheComments() throws IOException {
        home.write(USERS, COMMENTED);
        home.write("work/pintail.toml", "[profiles.b]\nadapter = \"sqlite\"\n");
        assertThat(home.run(
                                "config",
                                "init",
                                "-P",
                                "c",
                                "c.sqlite",
                                "-r",
                                "--limit",
                                "5",
                                "--csv",
                                "--no-guard",
                                "--default")
                        .code())
                .isZero();
        assertThat(home.run("config", "list-profiles", "--csv").out())
                .isEqualTo("profile,adapter,default\nb,sqlite,false\na,duckdb,false\nc,sqlite,true\n");
        assertThat(home.read(USERS))
                .contains(
                        COMMENTED,
                        "conn_str = [\"@/work/c.sqlite\"]",
                        "read_only = true",
                        "limit = 5",
                        "csv = true",
                        "guard = false");

        assertThat(home.run("query", "--config", "init", "-P", "c", "--lock-timeout", "9", "--limit", "6")
                        .code())
                .isZero();
        assertThat(home.read(USERS)).contains(COMMENTED, "read_only = true", "limit = 6", "lock_timeout = \"9\"");
    }

    @Test
    void savingKeepsLineEndsAndLeavesHarlequinsFileAlone() throws IOException {
        home.write("dos.toml", COMMENTED.replace("\n", "\r\n"));
        home.run("config", "init", "--config-path", "@/dos.toml", "-P", "a", "-t", "nord");
        assertThat(home.read("dos.toml")).isEqualTo((COMMENTED + "theme = \"nord\"\n").replace("\n", "\r\n"));

        home.write(".config/harlequin/config.toml", COMMENTED);
        assertThat(home.run("config", "init", "-P", "b", "-r").err())
                .contains("starts as a copy of @/.config/harlequin/config.toml");
        assertThat(home.read(".config/harlequin/config.toml")).isEqualTo(COMMENTED);
        assertThat(home.read(USERS)).startsWith(COMMENTED).contains("[profiles.b]");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.root.resolve(USERS))))
                .isEqualTo("rw-------");
    }

    @Test
    void aFaultyProfileIsNotSaved() {
        Outcome outcome = home.run("config", "init", "-P", "a", "--theme", "drakula");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("nothing was saved", "Did you mean dracula?");
        assertThat(home.root.resolve(USERS)).doesNotExist();
    }

    @Test
    void theWizardAsksAgainAndKeepsWhatIsNotAnswered() throws IOException {
        home.write(USERS, COMMENTED + "md_saas = true\nlimit = 3\n");
        String answers =
                "a\npostgresql://ann@localhost/shop\n\npasword\npassword\n${SHOP}\n\ny\nredd\nred\n\nnord\nvim\n\n";
        Outcome outcome = home.answering(answers, "--config");
        assertThat(outcome.err())
                .contains(
                        "Did you mean password?", "Leaving out md_saas", "It takes red,", "[3]", "saved the profile a");
        assertThat(home.read(USERS)).contains("# Ann's databases", "# the first", "# aligned");
        assertThat(home.run("config", "show").out().replaceAll("  # .*", "")).isEqualTo("""
                default_profile = "a"

                [profiles.a]
                conn_str = ["postgresql://ann@localhost/shop"]
                limit = 3
                adapter = "postgres"
                password = "${SHOP}"
                read_only = true
                warning_color = "red"
                theme = "nord"
                keymap_name = ["vim"]
                """);

        String before = home.read(USERS);
        assertThat(home.answering("a\nother.db\n", "config", "init").err()).contains("nothing was saved");
        assertThat(home.read(USERS)).isEqualTo(before);
    }

    @Test
    void secretsAreNeverShown() throws IOException {
        home.environment.put("HIDDEN", "s3cret-0");
        home.write(USERS, """
                default_profile = "a"
                [profiles.a]
                conn_str = "postgresql://ann:s3cret-1@localhost/shop?password=s3cret-2"
                password = "s3cret 3@c"
                user = "${HIDDEN}"
                [profiles.b]
                md_token = "${TOKEN:-s3cret-4}"
                [profiles.c]
                adapter = "flightsql"
                option = ["adbc.flight.sql.authorization_header=Bearer s3cret-5"]
                rpc_header = ["authorization=Bearer s3cret-6", "x-api-key: s3cret-7"]
                [profiles.d]
                conn_str = "host=localhost password='s3cret 8'"
                pasword = "s3cret-9"
                """);
        for (String line : List.of(
                "config show",
                "config show --json",
                "config show --csv",
                "config validate",
                "profiles",
                "--info",
                "--config")) {
            Outcome outcome = home.answering("a\n\n\npassword\n", line.split(" ", -1));
            assertThat(outcome.out() + outcome.err()).as(line).isNotEmpty().doesNotContain("s3cret");
        }
        assertThat(home.run("config", "show").out())
                .contains("[profiles.a]  # @/" + USERS + ":2\n", "user = \"${HIDDEN}\"");
    }

    @Test
    void validateListsEveryProblem() throws IOException {
        home.write(
                USERS,
                "[profiles.a]\nlimt = 1\nread_only = \"perhaps\"\n[[keymaps.k]]\nkeys = \"ctrl-t\"\naction = \"quit\"\n");
        assertThat(home.run("query", "--config", "validate", "--csv")).isEqualTo(new Outcome(2, """
                file,key,problem,line
                @/.config/pintail/pintail.toml,profiles.a.limt,unknown key. Did you mean limit?,2
                @/.config/pintail/pintail.toml,profiles.a.read_only,"takes true or false, not 'perhaps'",3
                @/.config/pintail/pintail.toml,keymaps.k.keys,there is no key named 'ctrl-t'. Did you mean ctrl+t?,5
                """, ""));
    }

    @Test
    void pintailDescribesItselfInJson() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode spec =
                json.readTree(home.run("query", "--spec", "-a", "postgres").out());
        assertThat(spec.get("options").findValuesAsText("name")).contains("command", "read_only", "profile");
        assertThat(spec.get("adapters").fieldNames()).toIterable().containsExactly("postgres");
        assertThat(spec.at("/adapters/postgres").findValuesAsText("secret")).contains("true");

        JsonNode info = json.readTree(home.run("query", "--info", "-P", "gone").out());
        assertThat(info.at("/profile/error").asText()).contains("no profile named 'gone'");
        assertThat(info.get("adapters").has("duckdb")).isTrue();

        JsonNode keys = json.readTree(home.run("config", "schema").out())
                .at("/properties/profiles/additionalProperties/properties");
        assertThat(keys.fieldNames()).toIterable().contains("conn_str", "theme", "sslmode", "init_path");

        assertThat(home.run("query", "--spec", "--info").code()).isEqualTo(2);
        assertThat(home.run("query", "--config", "show", "-c", "select 1").code())
                .isEqualTo(2);
    }

    @Test
    void showEscapesOnlyWhatItMustAndReadsBack() throws IOException {
        String toml = "[profiles.\"café\"]\nconn_str = \"a→🦆 \\\"\\\\\\u001b\\u202e\\n.duckdb\"\n";
        home.write(USERS, toml);
        assertThat(home.run("config", "show").out().replaceAll("  # .*", "")).isEqualTo(toml);
        home.write(USERS, toml + "thme = 1\n");
        assertThat(home.run("config", "validate").out()).contains("profiles.\"café\".thme");
    }

    @Test
    void theWizardSaysWhenItCannotTellTheAdapter() {
        assertThat(home.answering("a\nshop\n", "--config").err()).contains("choose the adapter");
        assertThat(home.answering("a\nshop.duckdb\n", "--config").err()).doesNotContain("choose the adapter");
    }

    @Test
    void aProfileThatEscapesFormulasStillPrintsTablesAndCanBeOverruled() throws IOException {
        home.write(USERS, "default_profile = 'a'\n[profiles.a]\nescape_formulas = true\nno_init = true\n");
        assertThat(home.run("query", "-tAc", "select '=1'")).isEqualTo(Outcome.success("=1\n"));
        assertThat(home.run("query", "--csv", "-tc", "select '=1'").out()).isEqualTo("'=1\n");
        assertThat(home.run("query", "--csv", "--escape-formulas=false", "-tc", "select '=1'")
                        .out())
                .isEqualTo("=1\n");
        assertThat(home.run("query", "--escape-formulas", "-c", "select 1").err())
                .contains("does not apply");
    }

    @Test
    void helpAndAMistypedCommandLeadToTheCommand() {
        assertThat(home.run("help", "copy")).isEqualTo(home.run("copy", "--help"));
        assertThat(home.run("help").out()).startsWith("Usage: pintail [OPTIONS]");
        assertThat(home.run("qeury", "-c", "select 1").err()).endsWith("no command 'qeury'. Did you mean query?\n");
    }
}
