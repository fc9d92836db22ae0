package dev.pintail.core.config;

import java.util.List;

/** A keymap as one file writes it. The IDE checks its keys and actions. */
public record UserKeymap(String name, ConfigFile file, Origin origin, List<Located> entries) {
    /**
     * One binding.
     *
     * @param keys parted by commas; empty takes the action's keys away
     * @param display what the footer shows for the keys, or empty
     */
    public record Entry(String keys, String action, String display) {}

    /** An entry with the places of its fields. */
    public record Located(Entry entry, Origin keys, Origin action) {}

    public UserKeymap {
        entries = List.copyOf(entries);
    }
}
