package dev.pintail.postgres.connect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;

/** libpq's named groups of keywords, in the user's file and then in the system's. */
final class ServiceFile {
    private ServiceFile() {}

    static Map<String, String> read(String service, Settings settings) throws AdbcException {
        List<Path> files = new ArrayList<>();
        files.add(settings.file(settings.variable("PGSERVICEFILE"), ".pg_service.conf", ".pg_service.conf"));
        if (!settings.variable("PGSYSCONFDIR").isEmpty()) {
            files.add(Path.of(settings.variable("PGSYSCONFDIR"), "pg_service.conf"));
        }
        for (Path file : files) {
            List<String> lines;
            try {
                lines = Files.exists(file)
                        ? Files.readAllLines(file).stream().map(String::strip).toList()
                        : List.of();
            } catch (IOException e) {
                throw AdbcException.invalidArgument("cannot read the service file " + file + ": " + e);
            }
            int heading = lines.indexOf("[" + service + "]");
            if (heading >= 0) {
                return group(file, lines, heading + 1);
            }
        }
        throw AdbcException.invalidArgument("the service " + service + " is not defined in " + files.get(0));
    }

    private static Map<String, String> group(Path file, List<String> lines, int first) throws AdbcException {
        Map<String, String> values = new HashMap<>();
        for (int i = first; i < lines.size() && !lines.get(i).startsWith("["); i++) {
            String line = lines.get(i);
            int equals = line.indexOf('=');
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            } else if (equals < 0 || !Keywords.isKnown(line.substring(0, equals).strip())) {
                throw AdbcException.invalidArgument(file + ", line " + (i + 1) + ": expected keyword=value");
            }
            values.putIfAbsent(
                    line.substring(0, equals).strip(),
                    line.substring(equals + 1).strip());
        }
        values.values().removeIf(String::isEmpty);
        return values;
    }
}
