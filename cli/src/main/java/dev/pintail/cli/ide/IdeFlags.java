package dev.pintail.cli.ide;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.Flags;
import dev.pintail.core.config.ByteSize;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Origin;
import dev.pintail.core.config.Spelling;
import dev.pintail.core.config.ValueForm;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.files.UserFolders;
import dev.pintail.ide.command.KeymapFile;
import dev.pintail.ide.command.Keymaps;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.theme.Themes;
import dev.pintail.ide.work.Destination;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags that say how the IDE looks and behaves. Each is a key of a profile too. */
public final class IdeFlags {
    private static final String THEME = "--theme";
    private static final String KEYMAP = "--keymap-name";
    private static final String FILES = "--show-files";
    private static final String LOCALE = "--locale";
    private static final String S3 = "--show-s3";
    private static final String COLOR = "--warning-color";
    private static final String NO_GUARD = "--no-guard";

    private final ParseResult parsed;
    private final ConnectionFlags connection;
    private final Config config;

    public IdeFlags(ParseResult parsed, ConnectionFlags connection) {
        this.parsed = parsed;
        this.connection = connection;
        this.config = connection.config();
    }

    public static void declare(CommandSpec spec) {
        spec.addOption(
                Flags.value("NAME", "The colours. One of: " + String.join(", ", Themes.names()) + ".", "-t", THEME));
        spec.addOption(Flags.repeated(
                "NAME", "vscode (the default), vim, or a keymap of the config. Repeats; later ones win.", KEYMAP));
        spec.addOption(Flags.value("N", "Fill and tick the Limit box. Default: all rows.", "--limit"));
        spec.addOption(Flags.value("N", "Show at most N rows of a result; export still has all.", "--viewer-max-rows"));
        spec.addOption(Flags.value("DIR", "Add a Files tab for this folder to the catalog.", "-f", FILES));
        spec.addOption(Flags.value("PATH", "The file or folder that the export dialog starts with.", "-o", "--output"));
        spec.addOption(Flags.value("NAME", "The locale of numbers, such as de_CH. Default: the system's.", LOCALE));
        spec.addOption(Flags.value(
                "SIZE", "Keep this much of the results in memory, and the rest on disk.", "--result-memory"));
        spec.addOption(Flags.value("SIZE", "Pause a fetch once it has put this much on disk.", "--result-disk"));
        spec.addOption(Flags.value("COLOR", "Mark the connection with a colour, such as red or #ff8800.", COLOR));
        spec.addOption(Flags.flag("Run drop, truncate and the like without asking.", NO_GUARD));
        spec.addOption(Flags.flag("Keep statements out of the history.", "--no-write-history"));
        spec.addOption(
                Flags.flag("", "--no-download-tzdata").toBuilder().hidden(true).build());
        spec.addOption(
                Flags.value("BUCKET", "", S3, "--s3").toBuilder().hidden(true).build());
    }

    public Destination destination(ConnectionPlan plan) throws CommandFailure, ConfigException {
        Destination named = ConfigDirectory.destination(plan, connection.choice());
        Optional<String> color = checked(COLOR, ValueForm.COLOR);
        return new Destination(
                named.plan(),
                named.profile(),
                color.isPresent() ? ValueForm.color(color.get()) : named.warningColor(),
                named.guarded() && !Flags.isSet(parsed, NO_GUARD));
    }

    /** What the keymap editor needs: the look and the keys, and none of the user's saved state. */
    public Settings.Builder keySettings() throws ConfigException {
        List<String> names = Flags.all(parsed, KEYMAP);
        Origin origin = connection.origin(KEYMAP).orElse(null);
        String profile = connection
                .choice()
                .settings()
                .map(values -> values.profile().name())
                .orElse(null);
        Settings.Builder settings = Settings.builder()
                .theme(checkedTheme(
                        Flags.text(parsed, THEME).orElse(Themes.DEFAULT),
                        connection.origin(THEME).orElse(null)))
                .keymapFile(new KeymapFile(config, names, profile, !names.isEmpty() && origin == null));
        return names.isEmpty() ? settings : settings.keymap(Keymaps.of(names, config.keymaps(), origin));
    }

    public Settings.Builder settings(Adapters adapters) throws CommandFailure, ConfigException {
        long viewerMaxRows = Flags.rowCount(parsed, "--viewer-max-rows");
        Settings.Builder settings = keySettings()
                .limit(Flags.rowCount(parsed, "--limit"))
                .viewerMaxRows(viewerMaxRows == 0 ? -1 : viewerMaxRows)
                .locale(locale())
                .writeHistory(!Flags.isSet(parsed, "--no-write-history"))
                .stateFolder(UserFolders.state(config.surroundings().environment()))
                .directory(new ConfigDirectory(config, adapters))
                .notes(notes());

        if (parsed.hasMatchedOption(FILES)) {
            settings.filesFolder(filesFolder());
        }
        if (parsed.hasMatchedOption("--output")) {
            settings.exportPath(Path.of(
                    config.surroundings().expand(Flags.text(parsed, "--output").orElseThrow())));
        }
        if (parsed.hasMatchedOption("--result-memory")) {
            settings.memoryBudget(bytes("--result-memory"));
        }
        if (parsed.hasMatchedOption("--result-disk")) {
            settings.diskBudget(bytes("--result-disk"));
        }
        return settings;
    }

    /** The theme's name as Pintail spells it. */
    public static String checkedTheme(String name, @Nullable Origin origin) throws ConfigException {
        if (Themes.find(name).isEmpty()) {
            throw new ConfigException(
                    origin,
                    "there is no theme named '" + name + "'"
                            + Spelling.suggest(
                                    name, Themes.names(), "; there are: " + String.join(", ", Themes.names())));
        }
        return name.toLowerCase(Locale.ROOT);
    }

    private List<String> notes() throws CommandFailure {
        List<String> notes = new ArrayList<>(connection.notes());
        if (parsed.hasMatchedOption(S3)) {
            Origin origin = connection
                    .origin(S3)
                    .orElseThrow(() -> CommandFailure.usage(S3 + " is not supported: Pintail has no S3 tab"));
            notes.add(origin + ": ignored, since Pintail has no S3 tab");
        }
        return notes;
    }

    /** As in POSIX, the first of three variables that is set decides. */
    private Locale locale() throws CommandFailure {
        Optional<String> named = checked(LOCALE, ValueForm.LOCALE);
        if (named.isPresent()) {
            return ValueForm.locale(named.get()).orElseThrow();
        }
        for (String variable : List.of("LC_ALL", "LC_NUMERIC", "LANG")) {
            String name = config.surroundings().environment().getOrDefault(variable, "");
            if (!name.isEmpty()) {
                boolean plain = name.startsWith("C") || name.equals("POSIX");
                return plain ? Locale.US : ValueForm.locale(name).orElse(Locale.US);
            }
        }
        return Locale.getDefault(Locale.Category.FORMAT);
    }

    private Path filesFolder() throws ConfigException {
        String name = Flags.text(parsed, FILES).orElseThrow();
        Path folder = config.surroundings().resolve(name).normalize();
        if (!Files.isDirectory(folder)) {
            Origin origin = connection.origin(FILES).orElse(null);
            throw new ConfigException(
                    origin,
                    origin == null
                            ? FILES + " takes a folder, and '" + name
                                    + "' is none. To run a script, use: pintail query -f FILE"
                            : "there is no folder '" + name + "'");
        }
        return folder;
    }

    private long bytes(String flag) throws CommandFailure {
        return ByteSize.parse(checked(flag, ValueForm.SIZE).orElseThrow()).orElseThrow();
    }

    private Optional<String> checked(String flag, ValueForm form) throws CommandFailure {
        Optional<String> text = Flags.text(parsed, flag);
        if (text.isPresent() && !form.accepts(text.get())) {
            throw Flags.invalid(flag, form.expected(), text.get());
        }
        return text;
    }
}
