package dev.pintail.cli.copy;

import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.WriteFlags;
import dev.pintail.core.copy.FileTarget;
import dev.pintail.core.copy.Target;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.OutputException;
import dev.pintail.data.output.WriteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A target that is a file, a folder with a file for each table, or stdout.
 *
 * @param path null for stdout
 */
record FileEnd(@Nullable Path path, boolean isFolder, Format format, WriteOptions options, Console console) {
    Target target(String table, boolean dryRun) throws IOException {
        if (path != null && isFolder && !dryRun) {
            try {
                Files.createDirectories(path);
            } catch (IOException e) {
                throw new OutputException(path.toString(), e);
            }
        }
        WriteOptions named = isFolder ? options.withTable(List.of(table)) : options;
        // A file's name has it compressed.
        named = isFolder && !format.isBinary() ? named.withCompression(null) : named;
        return path == null
                ? FileTarget.of(console.out(), format, named)
                : FileTarget.of(fileOf(path, table), format, named);
    }

    String describe(String table) {
        return path == null ? "stdout" : fileOf(path, table).toString();
    }

    /** A table's name never leads out of the folder, and two names never share a file. */
    private Path fileOf(Path given, String table) {
        if (!isFolder) {
            return given;
        }
        String name = Pattern.compile("^\\.|[%/\\\\:\\p{Cntrl}]")
                .matcher(table)
                .replaceAll(odd -> "%"
                        + HexFormat.of().withUpperCase().toHexDigits((byte)
                                odd.group().charAt(0)));
        return given.resolve(name + WriteFlags.extension(format, options));
    }
}
