package dev.pintail.ide.connect;

import dev.pintail.core.config.AdbcProfiles;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.Secrets;
import dev.pintail.ide.shell.Directory;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text by which a later run finds a connection again. It holds no secret. Both methods read files. */
public final class Addresses {

    private Addresses() {}

    public static String of(Destination destination) throws DatabaseException {
        ConnectionPlan plan = destination.plan();
        if (!destination.profile().isEmpty()) {
            return AdbcProfiles.SCHEME + destination.profile();
        }
        String typed = plan.request().targets().stream().findFirst().orElse(":memory:");
        Path file = plan.file().orElse(null);
        if (file != null) {
            return typed.replaceFirst("(?s)^(\\w{2,}:)?.*", "$1") + file;
        }
        // The password is left out, and not masked, so that connecting asks for it.
        return Secrets.hideInTarget(typed)
                .replace(":****@", "@")
                .replaceAll("(?<![\\w.-])[\\w.-]++=['{]?\\*{4}['}]?[&; ]?", "");
    }

    /** It fails for a file that has gone, and does not make a new one. */
    public static Destination find(Directory directory, String address) throws DatabaseException {
        Destination destination = directory.find(address);
        Path file = destination.plan().file().orElse(null);
        if (file != null && Files.notExists(file)) {
            throw new DatabaseException(DatabaseException.Kind.CONNECTION, file + " no longer exists");
        }
        return destination;
    }
}
