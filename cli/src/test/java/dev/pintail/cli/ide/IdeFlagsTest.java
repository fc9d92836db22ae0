package dev.pintail.cli.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.config.Surroundings;
import dev.pintail.core.connect.Adapters;
import dev.pintail.ide.shell.Directory;
import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.shell.Settings;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

class IdeFlagsTest {
    private static final String CONFIG = """
            default_profile = "${STAGE:-prod}"
            [profiles.prod]
            conn_str = "postgresql://ann:s3cret@localhost/shop"
            warning_color = "#f80"
            guard = false
            theme = "Nord"
            keymap_name = "vim"
            limit = 10
            viewer_max_rows = 0
            show_files = "~"
            show_s3 = "all"
            output = "~/exports/"
            result_memory = "64MiB"
            result_disk = "1GB"
            no_write_history = true
            format = "csv"
            """;

    @TempDir
    Path home;

    private IdeOptions open(String... args) throws Exception {
        Files.writeString(home.resolve("pintail.toml"), CONFIG);
        Map<String, String> environment = Map.of(
                "HOME", home.toString(),
                "XDG_CONFIG_HOME", home.resolve("config").toString(),
                "XDG_STATE_HOME", home.resolve("state").toString(),
                "ADBC_PROFILE_PATH", home.resolve("adbc").toString(),
                "LC_NUMERIC", "de_CH.UTF-8",
                "LANG", "en_US.UTF-8");
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false, false)
                .within(new Surroundings(environment, home));
        Adapters adapters = Adapters.installed();
        ConnectionFlags connection = new ConnectionFlags(adapters, console, ProfileFlags.Heed.IDE);
        CommandSpec spec = CommandSpec.create();
        IdeFlags.declare(spec);
        connection.declare(spec);
        ParseResult parsed = new CommandLine(spec).parseArgs(args);
        IdeFlags flags = new IdeFlags(parsed, connection);
        return new IdeOptions(
                flags.destination(connection.plan(parsed)),
                "",
                flags.settings(adapters).build());
    }

    @Test
    void aProfileFillsTheSettings() throws Exception {
        IdeOptions options = open();
        assertThat(options.destination().label()).isEqualTo("postgres · prod");
        assertThat(options.destination().warningColor()).hasValue(0xff8800);
        assertThat(options.destination().guarded()).isFalse();
        Settings settings = options.settings();
        assertThat(settings)
                .extracting(
                        Settings::theme,
                        Settings::limit,
                        Settings::viewerMaxRows,
                        Settings::memoryBudget,
                        Settings::diskBudget,
                        Settings::writeHistory,
                        Settings::locale)
                .containsExactly("nord", 10L, -1L, 64L << 20, 1_000_000_000L, false, Locale.forLanguageTag("de-CH"));
        assertThat(settings.filesFolder()).contains(home);
        assertThat(settings.exportPath()).contains(home.resolve("exports"));
        assertThat(settings.stateFolder()).contains(home.resolve("state/pintail"));
        assertThat(settings.keymap().keys("data_catalog.cursor_start")).contains("home", "g,g");
        assertThat(settings.notes()).singleElement().asString().contains("pintail.toml:11", "no S3 tab");
    }

    @Test
    void anotherDatabaseHasTheLookOfTheDefaultProfileButNotItsMarks() throws Exception {
        IdeOptions options = open("new.sqlite", "--keymap-name", "vscode", "--locale", "fr_FR");
        assertThat(options.destination().label()).isEqualTo("sqlite · new.sqlite");
        assertThat(options.destination().warningColor()).isEmpty();
        assertThat(options.destination().guarded()).isTrue();
        assertThat(options.settings().theme()).isEqualTo("nord");
        assertThat(options.settings().locale()).isEqualTo(Locale.FRANCE);
        assertThat(options.settings().keymap().keys("data_catalog.cursor_start"))
                .doesNotContain("g,g");
    }

    @Test
    void theDirectoryHasTheConfigsProfilesAndThenAdbcs() throws Exception {
        Path adbc = Files.createDirectories(home.resolve("adbc"));
        for (String name : List.of("lake", "prod")) {
            Files.writeString(adbc.resolve(name + ".toml"), "profile_version = 1\ndriver = \"duckdb\"\n[Options]\n");
        }
        Directory directory = open().settings().directory();
        assertThat(directory.profiles())
                .startsWith(
                        new Directory.Profile("prod", "postgres · postgresql://ann:****@localhost/shop"),
                        new Directory.Profile("lake", "ADBC · duckdb"));
        assertThat(directory.find("profile://prod").warningColor()).hasValue(0xff8800);
        assertThat(directory.find("profile://lake").label()).isEqualTo("adbc · lake");
        assertThat(directory.find("~/a.sqlite").plan().request().targets()).containsExactly(home + "/a.sqlite");
        assertThatThrownBy(() -> directory.find("profile://laek")).hasMessageContaining("Did you mean lake?");
        assertThat(open("-P", "lake", "--option", "threads=2").destination().label())
                .isEqualTo("adbc · lake");
    }
}
