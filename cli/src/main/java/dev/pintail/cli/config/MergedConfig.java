package dev.pintail.cli.config;

import dev.pintail.cli.print.Listing;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Origin;
import dev.pintail.core.config.Profile;
import dev.pintail.core.config.Setting;
import dev.pintail.core.config.TomlText;
import dev.pintail.core.config.UserKeymap;
import dev.pintail.core.connect.Adapters;
import dev.pintail.data.text.TerminalText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The config files as one, with the place of each part and without secrets. Variables stay as written. */
record MergedConfig(Config config, Adapters adapters) {
    String toml() throws ConfigException {
        StringBuilder text = new StringBuilder(
                config.files().isEmpty() ? "# There is no config file. 'pintail config init' makes one.\n" : "");
        Setting usual = config.defaultSetting().orElse(null);
        if (usual != null) {
            text.append("default_profile = " + TomlText.value(usual.value()) + comment(usual.origin()));
        }
        for (Profile profile : config.profiles().values()) {
            text.append("\n[" + TomlText.key("profiles", profile.name()) + "]" + comment(profile.origin()));
            for (Setting setting : profile.settings()) {
                text.append(TomlText.key(setting.key()) + " = " + TomlText.value(setting.shown(adapters)) + "\n");
            }
        }
        for (UserKeymap keymap : config.keymaps().values()) {
            for (UserKeymap.Located located : keymap.entries()) {
                text.append("\n[[" + TomlText.key("keymaps", keymap.name()) + "]]" + comment(located.keys()));
                fields(located.entry())
                        .forEach((key, value) -> text.append(key + " = " + TomlText.value(value) + "\n"));
            }
        }
        return text.toString().stripLeading();
    }

    private static String comment(Origin origin) {
        return "  # " + TerminalText.escape(origin.place()) + "\n";
    }

    private static Map<String, String> fields(UserKeymap.Entry entry) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("keys", entry.keys());
        fields.put("action", entry.action());
        if (!entry.display().isEmpty()) {
            fields.put("key_display", entry.display());
        }
        return fields;
    }

    /** Each part is an object with its {@code value} and the place that it is {@code from}. */
    Object json() throws ConfigException {
        Map<String, Object> profiles = new LinkedHashMap<>();
        config.profiles().forEach((name, profile) -> profiles.put(name, part(shown(profile), profile.origin())));
        Map<String, Object> keymaps = new LinkedHashMap<>();
        config.keymaps()
                .forEach((name, keymap) -> keymaps.put(
                        name,
                        part(
                                keymap.entries().stream()
                                        .map(located -> fields(located.entry()))
                                        .toList(),
                                keymap.origin())));
        return JsonDocument.object(
                "files",
                files(),
                "default_profile",
                config.defaultSetting()
                        .map(usual -> part(usual.value(), usual.origin()))
                        .orElse(null),
                "profiles",
                profiles,
                "keymaps",
                keymaps);
    }

    List<String> files() {
        return config.files().stream().map(file -> file.path().toString()).toList();
    }

    Map<String, Object> shown(Profile profile) {
        Map<String, Object> values = new LinkedHashMap<>();
        profile.settings().forEach(setting -> values.put(setting.key(), setting.shown(adapters)));
        return values;
    }

    private static Object part(Object value, Origin origin) {
        return JsonDocument.object("value", value, "from", origin.file().toString(), "line", origin.line());
    }

    /** A row for each key. */
    Listing rows() throws ConfigException {
        List<Setting> settings =
                new ArrayList<>(config.defaultSetting().stream().toList());
        config.profiles().values().forEach(profile -> settings.addAll(profile.settings()));
        Listing listing = new Listing("key", "value", "origin");
        for (Setting setting : settings) {
            listing.add(
                    setting.origin().key(),
                    TomlText.value(setting.shown(adapters)),
                    setting.origin().place());
        }
        for (UserKeymap keymap : config.keymaps().values()) {
            for (UserKeymap.Located located : keymap.entries()) {
                listing.add(
                        keymap.origin().key() + "." + located.entry().action(),
                        TomlText.value(located.entry().keys()),
                        located.keys().place());
            }
        }
        return listing;
    }
}
