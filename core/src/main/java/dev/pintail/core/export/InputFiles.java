package dev.pintail.core.export;

import dev.pintail.embedded.files.DataFiles;
import dev.pintail.spi.HomeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Keeps output from replacing what is being read. */
public final class InputFiles {
    private InputFiles() {}

    /** Whether one of the targets, paths or patterns names this file, which must exist. */
    public static boolean include(List<String> inputs, Path file) throws IOException {
        for (String input : inputs) {
            if (isMatch(file, input)
                    || isSameFile(file, input)
                    || isSameFile(file, input.substring(input.indexOf(':') + 1))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMatch(Path file, String input) throws IOException {
        String pattern = HomeFolder.expand(input);
        for (Path match : DataFiles.isPattern(pattern) ? DataFiles.matches(pattern) : List.<Path>of()) {
            if (Files.isSameFile(file, match)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSameFile(Path file, String other) throws IOException {
        try {
            Path path = Path.of(HomeFolder.expand(other));
            return Files.exists(path) && Files.isSameFile(file, path);
        } catch (InvalidPathException notAFile) {
            return false;
        }
    }
}
