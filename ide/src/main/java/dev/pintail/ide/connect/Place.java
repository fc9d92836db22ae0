package dev.pintail.ide.connect;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.embedded.files.DataFiles;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A destination with what tells it from those that are open.
 *
 * @param file the database's file, if it has one
 * @param isNew whether connecting would make that file
 */
public record Place(Destination destination, String address, Optional<Path> file, boolean isNew) {
    /** It reads files. */
    public static Place of(Destination destination) throws DatabaseException, IOException {
        Optional<Path> file = destination.plan().file();
        boolean exists = file.isPresent() && Files.exists(file.get());
        boolean isNew =
                file.isPresent() && !exists && !DataFiles.isDataFile(file.get().toString());
        return new Place(
                destination,
                Addresses.of(destination),
                exists ? Optional.of(file.get().toRealPath()) : file,
                isNew);
    }

    /** Whether one connection serves both. A database file must not be opened twice in a process. It reads files. */
    public boolean isSameAs(Place other) {
        if (file.isPresent()) {
            return file.equals(other.file);
        }
        // An address lacks what flags add to it, such as the adapter or the host.
        ConnectionPlan mine = destination.plan();
        ConnectionPlan theirs = other.destination.plan();
        return address.equals(other.address)
                && mine.adapter().name().equals(theirs.adapter().name())
                && mine.id().equals(theirs.id());
    }
}
