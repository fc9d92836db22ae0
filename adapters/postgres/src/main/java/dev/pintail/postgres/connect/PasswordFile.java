package dev.pintail.postgres.connect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** libpq's {@code .pgpass}: lines of {@code host:port:database:user:password}, where the first match wins. */
final class PasswordFile {
    private static final int FIELDS = 5;

    private PasswordFile() {}

    /** The password, or "". A file that others may use is passed over with a note. */
    static String lookUp(Host host, Settings settings, Consumer<String> notes) {
        Path file = settings.file(settings.get("passfile"), ".pgpass", "pgpass.conf");
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try {
            if (isShared(file)) {
                notes.accept(
                        "the password file " + file + " is ignored, because others have access to it; chmod 600 it");
                return "";
            }
            for (String line :
                    new String(Files.readAllBytes(file), UTF_8).lines().toList()) {
                List<@Nullable String> fields = split(line);
                if (!line.startsWith("#")
                        && fields.size() >= FIELDS
                        && matches(fields.get(0), host::answersTo)
                        && matches(fields.get(1), String.valueOf(host.port())::equals)
                        && matches(fields.get(2), settings.get("dbname")::equals)
                        && matches(fields.get(3), settings.get("user")::equals)) {
                    return Objects.requireNonNullElse(fields.get(4), "*");
                }
            }
        } catch (IOException e) {
            notes.accept("the password file " + file + " cannot be read");
        }
        return "";
    }

    private static boolean isShared(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                && Files.getPosixFilePermissions(file).stream()
                        .map(PosixFilePermission::name)
                        .anyMatch(name -> !name.startsWith("OWNER"));
    }

    private static boolean matches(@Nullable String field, Predicate<String> test) {
        return field == null || test.test(field);
    }

    /** A bare star is null. */
    private static List<@Nullable String> split(String line) {
        List<@Nullable String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) == ':') {
                fields.add(line.substring(start, i).equals("*") ? null : field.toString());
                field.setLength(0);
                start = i + 1;
            } else {
                field.append(line.charAt(line.charAt(i) == '\\' && i + 1 < line.length() ? ++i : i));
            }
        }
        return fields;
    }
}
