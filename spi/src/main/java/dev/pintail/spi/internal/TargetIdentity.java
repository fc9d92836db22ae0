package dev.pintail.spi.internal;

import dev.pintail.spi.HomeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What identifies the database behind a connection string of unknown syntax, with nothing that may be a secret. */
public final class TargetIdentity {
    /** A list of what is safe, since a secret's key can have any name. */
    private static final Pattern LOCATING_PAIR = Pattern.compile(
            "(?i)(?<![^\\s;&?])(host|hostaddr|server|port|db|dbname|database|databasename|catalog|schema|path|account|project)"
                    + "=[\\w./:,-]+(?![^\\s;&])");

    private TargetIdentity() {}

    public static String of(String target) {
        try {
            Path file = Path.of(HomeFolder.expand(target));
            if (Files.exists(file)) {
                return file.toRealPath().toString();
            }
            if (target.matches("[^:=@?;]+")) {
                Path absolute = file.toAbsolutePath().normalize();
                Path folder = absolute.getParent();
                return String.valueOf(
                        folder != null && Files.exists(folder)
                                ? folder.toRealPath().resolve(absolute.getFileName())
                                : absolute);
            }
        } catch (IOException | InvalidPathException notAFile) {
            // It is some other kind of address.
        }
        String rest = target.replaceAll("'[^']*'|\"[^\"]*\"|\\{[^}]*}", "''");
        int at = rest.lastIndexOf('@');
        if (at >= 0) {
            // An @ ends the credentials, unless it stands inside the value of a pair.
            String before = rest.substring(0, at);
            boolean inPair = before.matches(
                    "(?s)([^/]*://[^/:]*(:[0-9]+)?([/?;].*)?|[^:]*|[^?]*\\?(.*&)?\\w*(token|password))=.*");
            int scheme = before.contains("://") ? before.indexOf("://") + 3 : before.indexOf(':') + 1;
            rest = inPair ? rest : (before.contains("://") ? before.substring(0, scheme) : "") + rest.substring(at + 1);
        }
        String address = rest.split("[?;#\\s]", 2)[0];
        StringBuilder identity = new StringBuilder(address.replaceFirst("(?s)[\\w.-]*=.*", ""));
        LOCATING_PAIR
                .matcher(rest.replaceFirst("^[\\w:]+:(?=\\w+=)", ""))
                .results()
                .forEach(pair -> identity.append(' ').append(pair.group()));
        return identity.toString().strip();
    }
}
