package dev.pintail.ide.shell;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.util.List;

/** The databases that the user can name. Its methods read files, so call them on a worker. */
public interface Directory {
    /** No profiles, and targets without options. */
    Directory BARE = new Directory() {
        @Override
        public List<Profile> profiles() {
            return List.of();
        }

        @Override
        public Destination find(String target) throws DatabaseException {
            return Destination.of(ConnectionPlan.of(List.of(target)));
        }
    };

    /** {@code detail} says what it opens or where it is defined, and holds no secret. */
    record Profile(String name, String detail) {}

    /** Those of the config, then ADBC's. */
    List<Profile> profiles() throws DatabaseException;

    /** What a target of the command line means, {@code profile://NAME} included. */
    Destination find(String target) throws DatabaseException;
}
