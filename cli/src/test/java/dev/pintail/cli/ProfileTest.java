package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.config.Config;
import dev.pintail.core.config.ProfileChoice;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.config.Surroundings;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
    private static final String USERS = ".config/pintail/pintail.toml";
    private static final String SHOP = """
            default_profile = "shop"
            [profiles.shop]
            adapter = "SQLite"
            conn_str = "@/my data.db"
            no_init = true
            format = "csv"
            limit = 2
            theme = "nord"
            """;
    private static final String THREE = "select 1 a union all select 2 union all select 3";

    private Home home;

    @BeforeEach
    void makeHome(@TempDir Path folder) throws IOException {
        home = new Home(folder);
    }

    @Test
    void aTypedFlagComesBeforeTheProfile() throws IOException {
        home.write(USERS, SHOP);
        assertThat(home.run("query", "-c", THREE).out()).isEqualTo("a\n1\n2\n");
        assertThat(home.run("query", "--jsonl", "--limit", "1", "-c", THREE).out())
                .isEqualTo("{\"a\":1}\n");
        assertThat(home.run("query", "-o", "@/out.jsonl", "--limit=-1", "-c", THREE)
                        .code())
                .isZero();
        assertThat(home.read("out.jsonl")).hasLineCount(3).startsWith("{");
        assertThat(home.root.resolve("my data.db")).exists();
        assertThat(home.run("query", "-P", "None", "--no-init", "-tAc", "select typeof(1)")
                        .out())
                .isEqualTo("INTEGER\n");
    }

    @Test
    void everyCommandTakesAProfile() throws IOException {
        home.write("team.toml", SHOP + "[profiles.duck]\nconn_str = [\"~/duck.duckdb\"]\nno_init = true\n");
        home.environment.put(
                "HARLEQUIN_CONFIG_PATH", home.root.resolve("team.toml").toString());
        assertThat(home.run("query", "profile://shop", "-c", "create table ducks as select 7 as n")
                        .code())
                .isZero();
        assertThat(home.run("catalog", "-P", "shop", "--search", "duck").out()).contains("main.ducks,ducks");
        assertThat(home.run("describe", "--table", "ducks").out()).startsWith("name,type,nullable\nn,");
        assertThat(home.run("info").out()).contains("SQLite");
        assertThat(home.run("complete", "-c", "select * from du").out()).startsWith("ducks\t");
        assertThat(home.run("copy", "-P", "shop", "profile://duck", "--all").code())
                .isZero();
        assertThat(home.run("query", "-P", "duck", "-tAc", "from ducks").out()).isEqualTo("7\n");
        assertThat(home.run("profiles", "--csv").out()).contains("shop,sqlite,", "duck,duckdb,", "@/team.toml:9");
    }

    @Test
    void theDefaultProfileKeepsItsConnectionFromAnotherDatabase() throws Exception {
        home.write(USERS, """
                default_profile = "prod"
                [profiles.prod]
                adapter = "postgres"
                host = "127.0.0.1"
                password = "a b@c"
                guard = false
                csv = true
                """);
        home.write("ducks.csv", "n\n7\n");
        assertThat(home.run("query", "--no-init", "@/ducks.csv", "-c", "from ducks"))
                .isEqualTo(Outcome.success("n\n7\n"));

        Config config = Config.find(new Surroundings(home.environment, home.root), null);
        Adapters adapters = Adapters.installed();
        Option password = ProfileValues.optionsOf(adapters.named("postgres")).get("password");
        ProfileChoice own = ProfileChoice.of(config, adapters, null, List.of(), null, note -> {});
        assertThat(own.plan().request().text(password)).contains("a b@c");
        assertThat(own.guarded()).isFalse();
        ProfileChoice other =
                ProfileChoice.of(config, adapters, null, List.of("postgresql://localhost/dev"), null, note -> {});
        assertThat(other.plan().request().text(password)).isEmpty();
        assertThat(other.guarded()).isTrue();
        assertThat(other.name()).isEmpty();
    }

    @Test
    void aProfileDecidesWhoseFlagsAreRead() throws IOException {
        home.write(USERS, SHOP + "mode = \"RO\"\n");
        assertThat(home.run("query", "-m", "memory", "-c", "select 1 a")).isEqualTo(Outcome.success("a\n1\n"));
    }

    @Test
    void aReadOnlyProfileRefusesWrites() throws IOException {
        home.write(USERS, SHOP + "read_only = true\n");
        assertThat(home.run("query", "--read-only=false", "-c", "create table t (a)")
                        .code())
                .isZero();
        assertThat(home.run("query", "-c", "drop table t").code()).isEqualTo(1);
        assertThat(home.run("copy", ":memory:", "profile://shop", "--query", "select 1", "--to-table", "u")
                        .err())
                .contains("the profile shop is read-only");
    }

    @Test
    void theBestFileSuppliesAWholeProfile() throws IOException {
        List<String> ranks =
                List.of("work/pintail.toml", "work/.harlequin.toml", ".config/harlequin/config.toml", "pyproject.toml");
        for (int rank = ranks.size() - 1; rank >= 0; rank--) {
            String table = rank == 3 ? "[tool.harlequin.profiles.p]\ncsv = true\n" : "[profiles.p]\n";
            home.write(ranks.get(rank), table + "no_init = true\nnull_string = \"rank" + rank + "\"\n");
            assertThat(home.run("query", "-P", "p", "-Ac", "select null a").out())
                    .isEqualTo("a\nrank" + rank + (rank == 3 ? "\n" : "\n(1 row)\n"));
        }
    }

    @Test
    void variablesAreRead() throws IOException {
        home.write(USERS, """
                [profiles.a]
                adapter = "sqlite"
                no_init = true
                conn_str = "${FOLDER}/data{{ env_var(UNSET_X) }}.db"
                null_string = "${NOTHING:-nil}$${kept}"
                """);
        assertThat(home.run("query", "-P", "a", "-c", "select 1").err())
                .contains("pintail.toml:4: profiles.a.conn_str: the variable FOLDER is not set");
        home.environment.put("FOLDER", home.root.toString());
        Outcome outcome = home.run("query", "-P", "a", "-tAc", "create table t (a); select null");
        assertThat(outcome.out()).isEqualTo("nil${kept}\n");
        assertThat(outcome.err()).startsWith("note: ").contains("UNSET_X").hasLineCount(1);
        assertThat(home.root.resolve("data.db")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [profiles.p];thme = "nord"                 | :3: profiles.p.thme: unknown key. Did you mean theme?
            [profiles.p];theme = "drakula"             | :3: profiles.p.theme: there is no theme named 'drakula'. Did you mean dracula?
            [profiles.p];adapter = "sqllite"           | :3: profiles.p.adapter: there is no adapter named 'sqllite'. Did you mean sqlite?
            [profiles.p];limit = "many"                | :3: profiles.p.limit: takes a whole number, or -1 for all rows, not 'many'
            [profiles.p];adapter = "sqlite";port = 1   | :4: profiles.p.port: is an option of the postgres adapter, not of sqlite
            [profiles.p];keymap_name = "vmi"           | :3: profiles.p.keymap_name: there is no keymap named 'vmi'. Did you mean vim?
            [profiles.p];warning_color = "dark"        | :3: profiles.p.warning_color: takes red,
            [profiles.p];password = hunter2            | :3: password: not valid TOML at column 12
            [profile.p]                                | :2: profile: unknown key. Did you mean profiles?
            [profiles.q]                               | :1: default_profile: there is no profile named 'p'
            [profiles.None]                            | :2: profiles.None: no profile can be called None
            [[keymaps.vscode]]                         | :2: keymaps.vscode: a built-in keymap has this name
            [profiles.p];keymap_name = "m";[[keymaps.m]];keys = "f7";action = "cancel_qeury" | :6: keymaps.m.action: there is no action named 'cancel_qeury'. Did you mean cancel_query?
            [profiles.p];keymap_name = "m";[[keymaps.m]];keys = "f7";action = "undo"         | :6: keymaps.m.action: there is no action named 'undo'. Did you mean code_editor.undo?
            [profiles.p];keymap_name = "m";[[keymaps.m]];keys = "f7,crtl+t";action = "quit"  | :5: keymaps.m.keys: there is no key named 'crtl+t'. Did you mean ctrl+t?
            [profiles.p];[[keymaps.m]];key = "f7";action = "quit"                            | :4: keymaps.m.key: unknown key. Did you mean keys?
            """)
    void anErrorNamesFileLineAndKey(String lines, String message) throws IOException {
        home.write(USERS, "default_profile = \"p\"\n" + lines.replace(';', '\n'));
        Outcome outcome = home.run();
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err())
                .startsWith("pintail: error: @/" + USERS + message)
                .doesNotContain("hunter2");
        assertThat(home.run("config", "validate", "--csv").code()).isEqualTo(2);
        assertThat(home.run("--version").code()).isZero();
    }

    @Test
    void whatIsNamedMustExist() throws IOException {
        home.write(USERS, SHOP);
        assertThat(home.run("info", "-P", "shpo").err())
                .contains("there is no profile named 'shpo'", "Did you mean shop?");
        assertThat(home.run("info", "--config-path", "@/gone.toml"))
                .isEqualTo(new Outcome(2, "", "pintail: error: @/gone.toml: no such config file\n"));
    }

    @Test
    void s3IsRefusedAsAFlagAndToleratedAsAKey() throws IOException {
        assertThat(home.run("--s3", "all").err()).contains("Pintail has no S3 tab");
        home.write(
                ".harlequin.toml",
                "default_profile = \"p\"\n[profiles.p]\nshow_s3 = \"all\"\nno_download_tzdata = true\n");
        assertThat(home.run("config", "validate").code()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "driver = \"./libmine.so\"", "conn_str = \"./mine://x\"", "jar = \"mine.jar\"\nadapter = \"jdbc\"",
                        "duckdb_library = \"lib\"",
                "extension = \"./mine\"", "adapter = \"sqlite\"\nextension = \"mine\"", "init_path = \"setup.sql\"",
                        "conn_str = \"profile://./p.toml\"",
                "adapter = \"adbc\"\noption = \"driver=./mine\"", "allow_unsigned_extensions = true",
                        "output = \"../.bashrc\""
            })
    void aFileFoundInTheWorkingDirectoryLoadsNoCode(String lines) throws IOException {
        home.write("work/mine.so", "");
        home.write("work/pintail.toml", "default_profile = \"p\"\n[profiles.p]\n" + lines);
        Outcome outcome = home.run("query", "-c", "select 1");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("@/work/pintail.toml:", "found in the working directory may not");
    }

    @Test
    void namingOrTrustingAFileLetsItRunSql() throws IOException {
        home.write("setup.sql", "create table ready as select 1;");
        String text = "default_profile = \"p\"\n[profiles.p]\ninit_path = \"@/setup.sql\"\n";
        home.write("work/pintail.toml", text);
        assertThat(home.run("query", "--config-path", "pintail.toml", "-tAc", "from ready"))
                .isEqualTo(Outcome.success("1\n"));
        assertThat(home.run("config", "trust").code()).isZero();
        assertThat(home.run("query", "-tAc", "from ready")).isEqualTo(Outcome.success("1\n"));
        home.write("work/pintail.toml", text + "csv = true\n");
        assertThat(home.run("query", "-tAc", "from ready").code()).isEqualTo(2);
    }
}
