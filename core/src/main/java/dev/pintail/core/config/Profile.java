package dev.pintail.core.config;

import java.util.List;
import java.util.Optional;

/** A profile as one file writes it. Nothing about its keys has been checked. */
public record Profile(String name, ConfigFile file, Origin origin, List<Setting> settings) {
    /** The name that asks for no profile. */
    public static final String NONE = "None";

    public Profile {
        settings = List.copyOf(settings);
    }

    public Optional<Setting> setting(String key) {
        for (Setting setting : settings) {
            if (setting.key().equals(key)) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }
}
