package dev.pintail.core.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns a file's TOML into its contents, and checks their shape. No problem quotes a value. */
final class ConfigReader {
    private static final List<String> TOP = List.of(Contents.DEFAULT_PROFILE, Contents.PROFILES, Contents.KEYMAPS);
    private static final List<String> FIELDS = List.of(Contents.KEYS, Contents.ACTION, Contents.KEY_DISPLAY);

    private final ConfigFile file;
    private final Contents contents;

    private ConfigReader(ConfigFile file) {
        this.file = file;
        this.contents = new Contents(file);
    }

    static Contents read(ConfigFile file) {
        try {
            return read(file, file.text());
        } catch (ConfigException e) {
            Contents nothing = new Contents(file);
            nothing.problems.add(e);
            return nothing;
        }
    }

    static Contents read(ConfigFile file, String text) throws ConfigException {
        ConfigReader reader = new ConfigReader(file);
        TomlTable toml = parse(file, text);
        Object section = file.section().isEmpty() ? toml : toml.get(file.section());
        if (section instanceof TomlTable table) {
            reader.readTop(table);
        }
        reader.contents.problems.sort(Comparator.comparingInt(
                problem -> problem.origin().orElseThrow().line()));
        return reader.contents;
    }

    static TomlParseResult parse(ConfigFile file, String text) throws ConfigException {
        TomlParseResult toml = Toml.parse(text);
        if (!toml.hasErrors()) {
            return toml;
        }
        TomlParseError error = toml.errors().get(0);
        String words = String.valueOf(error.getMessage());
        String line =
                text.lines().skip(error.position().line() - 1L).findFirst().orElse("");
        Matcher key = Pattern.compile("\\s*([\\w.-]{1,80})\\s*=").matcher(line);
        String cause = "";
        if (words.contains(" previously defined at ")) {
            cause = ": " + words;
        } else if (words.contains("escape sequence")) {
            cause = ": a backslash starts an escape; write the text in 'single quotes'";
        } else if (words.contains(", expected ")) {
            cause = ":" + words.substring(words.lastIndexOf(", expected ") + 1);
        } else if (words.contains("nest")) {
            cause = ": it is nested too deeply";
        }
        throw new ConfigException(
                new Origin(file.path(), error.position().line(), key.lookingAt() ? key.group(1) : ""),
                "not valid TOML at column " + error.position().column() + cause);
    }

    private void readTop(TomlTable table) {
        for (String key : table.keySet()) {
            Origin origin = origin(table, "", key);
            Object value = table.get(List.of(key));
            if (!TOP.contains(key)) {
                String otherwise = ProfileKey.named(Setting.keyOf(key)).isPresent()
                        ? "; it belongs in a profile, under [profiles.NAME]"
                        : "; a config file has " + String.join(", ", TOP);
                report(origin, "unknown key" + Spelling.suggest(key, TOP, otherwise));
            } else if (key.equals(Contents.DEFAULT_PROFILE)) {
                if (value instanceof String name) {
                    contents.defaultProfile = new Setting(key, name, origin);
                } else {
                    report(origin, "takes the name of a profile");
                }
            } else if (value instanceof TomlTable named) {
                for (String name : named.keySet()) {
                    if (key.equals(Contents.PROFILES)) {
                        readProfile(name, named.get(List.of(name)), origin(named, key, name));
                    } else {
                        readKeymap(name, named.get(List.of(name)), origin(named, key, name));
                    }
                }
            } else {
                report(origin, "must be a table, with an entry for each name");
            }
        }
    }

    private void readProfile(String name, @Nullable Object value, Origin origin) {
        if (name.equals(Profile.NONE)) {
            report(origin, "no profile can be called None, which stands for no profile");
            return;
        }
        if (!(value instanceof TomlTable table)) {
            report(origin, "must be a table: [profiles.NAME]");
            return;
        }
        Map<String, Setting> settings = new LinkedHashMap<>();
        for (String key : table.keySet()) {
            Origin at = origin(table, origin.key(), key);
            Object given = table.get(List.of(key));
            List<Object> list = given instanceof TomlArray array ? array.toList() : null;
            if (given == null || !(list == null ? isPlain(given) : list.stream().allMatch(ConfigReader::isPlain))) {
                report(at, "takes a string, a number, true or false, or an array of those");
            } else if (settings.put(
                            Setting.keyOf(key), new Setting(Setting.keyOf(key), list == null ? given : list, at))
                    != null) {
                report(at, "is set twice");
            }
        }
        contents.profiles.put(name, new Profile(name, file, origin, List.copyOf(settings.values())));
    }

    private static boolean isPlain(Object value) {
        return value instanceof String
                || value instanceof Boolean
                || (value instanceof Number number && Double.isFinite(number.doubleValue()));
    }

    /** Harlequin has no {@code vim} keymap, so in its files that name is the user's to take. */
    private void readKeymap(String name, @Nullable Object value, Origin origin) {
        if (name.equals("vscode") || (name.equals("vim") && !file.isHarlequins())) {
            report(origin, "a built-in keymap has this name; choose another");
            return;
        }
        if (!(value instanceof TomlArray array) || !array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            report(origin, "must be an array of tables: [[keymaps.NAME]]");
            return;
        }
        List<UserKeymap.Located> entries = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            TomlTable table = array.getTable(i);
            int before = contents.problems.size();
            for (String key : table.keySet()) {
                Origin at = origin(table, origin.key(), key);
                if (!FIELDS.contains(key)) {
                    report(
                            at,
                            "unknown key"
                                    + Spelling.suggest(key, FIELDS, "; a binding has " + String.join(", ", FIELDS)));
                } else if (!table.isString(key)) {
                    report(at, "takes a string");
                }
            }
            if (contents.problems.size() > before) {
                continue;
            }
            if (!table.contains(Contents.KEYS) || !table.contains(Contents.ACTION)) {
                report(
                        new Origin(file.path(), line(array.inputPositionOf(i)), origin.key()),
                        "a binding needs keys and action");
                continue;
            }
            entries.add(new UserKeymap.Located(
                    new UserKeymap.Entry(
                            text(table, Contents.KEYS),
                            text(table, Contents.ACTION),
                            text(table, Contents.KEY_DISPLAY)),
                    origin(table, origin.key(), Contents.KEYS),
                    origin(table, origin.key(), Contents.ACTION)));
        }
        contents.keymaps.put(name, new UserKeymap(name, file, origin, entries));
    }

    private static String text(TomlTable table, String key) {
        return table.getString(key, () -> "");
    }

    private Origin origin(TomlTable table, String above, String key) {
        return new Origin(
                file.path(),
                line(table.inputPositionOf(List.of(key))),
                (above.isEmpty() ? "" : above + ".") + TomlText.key(key));
    }

    private static int line(@Nullable TomlPosition position) {
        return position == null ? 0 : position.line();
    }

    private void report(Origin origin, String problem) {
        contents.problems.add(new ConfigException(origin, problem));
    }
}
