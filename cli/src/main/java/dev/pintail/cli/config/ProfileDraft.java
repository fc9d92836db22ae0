package dev.pintail.cli.config;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigEdit;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Profile;
import dev.pintail.core.config.ProfileKey;
import dev.pintail.core.config.Setting;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** A change to one profile, which is checked as a whole before its file is written. */
final class ProfileDraft {
    final Config config;
    final String name;

    private final Adapters adapters;
    private final @Nullable Profile before;
    private final ConfigEdit edit;
    private final Map<String, Object> values = new LinkedHashMap<>();

    ProfileDraft(Config config, Adapters adapters, String name) throws CommandFailure, ConfigException {
        if (name.isBlank() || name.equals(Profile.NONE)) {
            throw CommandFailure.usage("no profile can be called '" + name + "'");
        }
        this.config = config;
        this.adapters = adapters;
        this.name = name;
        this.before = config.profile(name).orElse(null);
        this.edit = ConfigEdit.of(config, Optional.ofNullable(before).map(Profile::file));
        if (before != null) {
            edit.bring(before);
        }
    }

    static Config configFor(ParseResult parsed, Console console) throws ConfigException {
        return Config.findToWrite(
                console.surroundings(),
                Flags.text(parsed, ProfileFlags.CONFIG_PATH).orElse(null));
    }

    /** What the profile had when the change began. */
    List<Setting> before() {
        return before == null ? List.of() : before.settings();
    }

    Optional<Setting> before(String key) {
        return before == null ? Optional.empty() : before.setting(key);
    }

    /** A relative file name is made absolute, unless the config lies in the working directory too. */
    void set(ProfileKey key, List<String> texts) {
        boolean paths = List.of(ProfileKey.CONN_STR, ProfileKey.FILE, ProfileKey.SHOW_FILES)
                .contains(key);
        List<String> given = paths ? texts.stream().map(this::anchored).toList() : texts;
        String last = given.get(given.size() - 1);
        values.put(
                key.key(),
                switch (key.form()) {
                    case TEXTS -> given;
                    case SWITCH -> Boolean.valueOf(last);
                    case ROWS, SECONDS -> last.matches("-?[0-9]{1,18}") ? (Object) Long.valueOf(last) : last;
                    default -> last;
                });
    }

    void set(Adapter adapter, Option option, List<String> texts) {
        values.put(
                ProfileKey.of(adapter, option),
                switch (option.kind()) {
                    case LIST -> texts;
                    case FLAG ->
                        texts.get(0).matches("(?i)true|false") ? (Object) Boolean.valueOf(texts.get(0)) : texts.get(0);
                    case PATH -> anchored(texts.get(0));
                    case TEXT, CHOICE -> texts.get(0);
                });
    }

    private String anchored(String name) {
        boolean file = name.matches("(?s)[^-~$:={][^:=]*") && !name.contains("\0");
        return file && !config.surroundings().resolve("").equals(edit.file().getParent())
                ? config.surroundings().resolve(name).normalize().toString()
                : name;
    }

    void remove(String key) {
        values.remove(key);
        edit.removeKey(name, key);
    }

    void makeDefault() {
        edit.setDefaultProfile(name);
    }

    private static boolean varies(Setting setting) {
        return setting.texts().stream().anyMatch(text -> text.contains("${"));
    }

    /** A value with a variable is not held to what the variable is now. */
    void save(Console console) throws CommandFailure, ConfigException {
        edit.setProfile(name, values);
        Profile after = edit.contents().profiles().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        List<ConfigException> problems = new Validation(config, adapters).of(after);
        for (Setting setting : after.settings()) {

            for (ConfigException problem : problems) {
                if (!varies(setting) && problem.origin().equals(Optional.of(setting.origin()))) {
                    throw CommandFailure.usage(
                            "nothing was saved: " + setting.origin().key() + ": " + problem.problem());
                }
            }
        }
        edit.save();
        console.note("saved the profile " + name + " in " + edit.file()
                + edit.takeover().map(words -> ". " + words).orElse(""));
        for (Setting setting : after.settings()) {
            if (values.containsKey(setting.key())
                    && !varies(setting)
                    && !setting.shown(adapters).equals(setting.value())) {
                console.note("the file now holds a secret under " + setting.key()
                        + "; ${NAME} there would read it from a variable");
            }
        }
    }
}
