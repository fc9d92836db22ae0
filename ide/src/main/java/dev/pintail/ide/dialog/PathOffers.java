package dev.pintail.ide.dialog;

import dev.pintail.spi.HomeFolder;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;

/**
 * The files that a typed path could go on to name.
 *
 * @param completed the typed text with what all of them have in common
 * @param names the first few, a folder's with a slash
 */
record PathOffers(String typed, String completed, List<String> names) {
    static final PathOffers NONE = new PathOffers("\0", "", List.of());
    private static final int SHOWN = 30;

    /** Reads the folder. */
    static PathOffers of(String typed) throws IOException {
        int cut = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(java.io.File.separatorChar)) + 1;
        String start = typed.substring(cut);
        TreeSet<String> names = new TreeSet<>();
        try (DirectoryStream<Path> folder =
                Files.newDirectoryStream(Path.of(HomeFolder.expand(typed.substring(0, cut))))) {
            for (Path entry : folder) {
                String name = entry.getFileName().toString();
                if (name.startsWith(start) && !(start.isEmpty() && name.startsWith("."))) {
                    names.add(Files.isDirectory(entry) ? name + "/" : name);
                }
            }
        }
        String common = names.isEmpty() ? start : commonStart(names.first(), names.last());
        return new PathOffers(
                typed,
                typed.substring(0, cut) + common,
                names.stream().limit(SHOWN).toList());
    }

    private static String commonStart(String one, String other) {
        int end = 0;
        while (end < Math.min(one.length(), other.length()) && one.codePointAt(end) == other.codePointAt(end)) {
            end = one.offsetByCodePoints(end, 1);
        }
        return one.substring(0, end);
    }
}
