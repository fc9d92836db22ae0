package dev.pintail.ide.command;

import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigEdit;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Profile;
import dev.pintail.core.config.ProfileKey;
import dev.pintail.core.config.UserKeymap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the keymap editor finds the user's keymap, and saves it. Its methods use files, so call them on one worker. */
public final class KeymapFile {
    private static final String NEW_KEYMAP = "mine";
    private static final String NEW_PROFILE = "default";

    private final Config start;
    private final List<String> names;
    private final @Nullable String profile;
    private final boolean typed;

    /**
     * For the keymaps in use.
     *
     * @param profile the profile in use
     * @param typed whether the names are from flags, and so leave the profile's alone
     */
    public KeymapFile(Config config, List<String> names, @Nullable String profile, boolean typed) {
        this.start = config;
        this.names = new ArrayList<>(names.isEmpty() ? List.of(Keymaps.DEFAULT) : names);
        this.profile = profile;
        this.typed = typed;
    }

    /** The topmost keymap if that is the user's own, and else a new one over it. */
    public KeymapDraft load() throws ConfigException {
        Map<String, UserKeymap> users = start.again().keymaps();
        Keymap all = Keymaps.of(names, users, null);
        UserKeymap last = users.get(names.get(names.size() - 1));
        if (last != null) {
            return new KeymapDraft(
                    last.name(),
                    Keymaps.of(names.subList(0, names.size() - 1), users, null),
                    last.entries().stream().map(UserKeymap.Located::entry).toList());
        }
        String name = NEW_KEYMAP;
        for (int number = 2; users.containsKey(name); number++) {
            name = NEW_KEYMAP + number;
        }
        return new KeymapDraft(name, all, List.of());
    }

    /** Writes the entries of the changed actions, has the profile use a new keymap, and returns what to tell the user. */
    public String save(String name, List<UserKeymap.Entry> entries, Set<String> changed) throws ConfigException {
        Config config = start.again();
        UserKeymap keymap = config.keymaps().get(name);
        Profile user = profile == null ? null : config.profile(profile).orElse(null);
        ConfigEdit edit = ConfigEdit.of(
                config,
                keymap != null
                        ? Optional.of(keymap.file())
                        : Optional.ofNullable(user).map(Profile::file));
        boolean there = edit.contents().keymaps().stream()
                .anyMatch(other -> other.name().equals(name));
        edit.setBindings(
                name,
                changed,
                entries.stream()
                        .filter(entry -> !there || changed.contains(entry.action()))
                        .toList());
        String advice = names.contains(name) ? "" : adopt(name, config, user, edit);
        edit.save();
        if (!names.contains(name)) {
            names.add(name);
        }
        return "Saved in " + edit.file() + "." + advice
                + edit.takeover().map(words -> " " + words).orElse("");
    }

    private String adopt(String name, Config config, @Nullable Profile user, ConfigEdit edit) throws ConfigException {
        List<String> longer = new ArrayList<>(names);
        longer.add(name);
        if (typed
                || (user == null
                        && (config.defaultSetting().isPresent()
                                || config.profile(NEW_PROFILE).isPresent()))) {
            return " To use it again: --keymap-name " + String.join(" --keymap-name ", longer);
        }
        if (user == null) {
            edit.setDefaultProfile(NEW_PROFILE);
        } else {
            edit.bring(user);
        }
        String holder = user == null ? NEW_PROFILE : user.name();
        edit.setProfile(holder, Map.of(ProfileKey.KEYMAP_NAME.key(), longer));
        return " The profile " + holder + " now uses it.";
    }
}
