package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.PatternSyntaxException;

/** File names with {@code *}, {@code ?}, {@code [a-z]} and {@code **}. As in a shell, no wildcard matches a leading dot. */
final class Glob {
    private Glob() {}

    /** A file that has this very name is no pattern. */
    static boolean isPattern(String target) {
        try {
            return firstWildcard(target) >= 0 && !Files.exists(Path.of(target), LinkOption.NOFOLLOW_LINKS);
        } catch (InvalidPathException e) {
            return firstWildcard(target) >= 0;
        }
    }

    private static int firstWildcard(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '*' || c == '?' || (c == '[' && text.indexOf(']', at + 2) > 0)) {
                return at;
            }
        }
        return -1;
    }

    /** The fixed start of the file's name, or else the last fixed folder, or else {@code files}. */
    static String stem(String pattern) {
        String[] parts = pattern.split("/", -1);
        String name = parts[parts.length - 1];
        int wildcard = firstWildcard(name);
        String start = wildcard < 0 ? FileForm.stem(name) : name.substring(0, wildcard);
        String stem = start.replaceFirst("(\\.[^/]*|[-_ ]+)$", "");
        for (int i = parts.length - 2; stem.isEmpty() && i >= 0; i--) {
            stem = firstWildcard(parts[i]) >= 0 || parts[i].matches("\\.*") ? "" : parts[i];
        }
        return stem.isEmpty() ? "files" : stem;
    }

    /** The regular files that match, in the order of their names. */
    static List<Path> expand(String pattern) throws IOException {
        Set<Path> found = new TreeSet<>();
        List<String> parts = new ArrayList<>(List.of(pattern.split("/+")));
        if (parts.get(parts.size() - 1).equals("**")) {
            parts.add("*");
        }
        try {
            collect(Path.of(pattern.startsWith("/") ? "/" : ""), parts, found);
        } catch (PatternSyntaxException e) {
            throw new IOException("it is not a valid pattern: " + e.getDescription(), e);
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        return List.copyOf(found);
    }

    private static void collect(Path at, List<String> parts, Set<Path> found) throws IOException {
        if (parts.isEmpty()) {
            if (Files.isRegularFile(at)) {
                found.add(at);
            }
            return;
        }
        String part = parts.get(0);
        List<String> rest = parts.subList(1, parts.size());
        if (!isPattern(at, part)) {
            collect(at.resolve(part), rest, found);
        } else if (part.equals("**")) {
            collect(at, rest, found);
            for (Path child : children(at, "*")) {
                if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                    collect(child, parts, found);
                }
            }
        } else {
            for (Path child : children(at, part)) {
                collect(child, rest, found);
            }
        }
    }

    /** A folder such as {@code data [old]} is meant as it is. */
    private static boolean isPattern(Path folder, String part) {
        return firstWildcard(part) >= 0
                && (part.contains("*") || isPattern(folder.resolve(part).toString()));
    }

    private static List<Path> children(Path folder, String glob) throws IOException {
        List<Path> children = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries =
                    Files.newDirectoryStream(folder, glob.replaceAll("[\\\\{}]", "\\\\$0"))) {
                for (Path entry : entries) {
                    if (glob.startsWith(".")
                            || !String.valueOf(entry.getFileName()).startsWith(".")) {
                        children.add(entry);
                    }
                }
            }
        }
        return children;
    }
}
