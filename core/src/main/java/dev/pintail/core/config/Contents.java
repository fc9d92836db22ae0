package dev.pintail.core.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one file says. Whatever is malformed is left out, and is among the problems. */
public final class Contents {
    static final String DEFAULT_PROFILE = "default_profile";
    static final String PROFILES = "profiles";
    static final String KEYMAPS = "keymaps";
    static final String KEYS = "keys";
    static final String ACTION = "action";
    static final String KEY_DISPLAY = "key_display";

    final ConfigFile file;
    final Map<String, Profile> profiles = new LinkedHashMap<>();
    final Map<String, UserKeymap> keymaps = new LinkedHashMap<>();
    final List<ConfigException> problems = new ArrayList<>();

    @Nullable
    Setting defaultProfile;

    Contents(ConfigFile file) {
        this.file = file;
    }

    public List<Profile> profiles() {
        return List.copyOf(profiles.values());
    }

    public List<UserKeymap> keymaps() {
        return List.copyOf(keymaps.values());
    }

    public List<ConfigException> problems() {
        return List.copyOf(problems);
    }

    Contents whole() throws ConfigException {
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        return this;
    }
}
