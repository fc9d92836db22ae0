package dev.pintail.cli.ship;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Removes other platforms' native libraries from the jars in a folder, for the self-contained archive. */
public final class OwnNatives {
    private static final Pattern LIBRARY = Pattern.compile(".*\\.(so|so_\\w+|dll|dylib|jnilib|a)");

    /** DuckDB needs glibc, so the archive cannot run with another C library anyway. */
    private static final Pattern OTHER_LIBC = Pattern.compile("musl|android");

    private final Pattern system;
    private final Pattern processor;

    /** Takes the values of {@code os.name} and {@code os.arch}, which each library spells in its own way. */
    OwnNatives(String os, String arch) {
        system = word(os.startsWith("Mac") ? "mac|macos|darwin" : Pattern.quote(os.toLowerCase(Locale.ROOT)));
        processor = word(
                switch (arch) {
                    case "amd64", "x86_64" -> "amd64|x86[-_]64";
                    case "aarch64" -> "aarch64|arm64";
                    default -> Pattern.quote(arch);
                });
    }

    private static Pattern word(String spellings) {
        return Pattern.compile("(?<![a-z0-9])(" + spellings + ")(?![a-z0-9])");
    }

    public static void main(String[] args) throws IOException {
        OwnNatives natives = new OwnNatives(System.getProperty("os.name"), System.getProperty("os.arch"));
        for (Path jar : filesIn(Path.of(args[0]), Pattern.compile(".*\\.jar"))) {
            if (!natives.keepIn(jar)) {
                System.err.println("note: " + jar.getFileName() + " has no native library for this platform");
            }
        }
    }

    /** Returns false if the jar had native libraries and none is left. */
    private boolean keepIn(Path jar) throws IOException {
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            List<Path> libraries = filesIn(entries.getPath("/"), LIBRARY);
            List<Path> foreign = libraries.stream()
                    .filter(library -> !isOwn(library.toString()))
                    .toList();
            for (Path library : foreign) {
                Files.delete(library);
            }
            return libraries.isEmpty() || foreign.size() < libraries.size();
        }
    }

    boolean isOwn(String entry) {
        String name = entry.toLowerCase(Locale.ROOT);
        return system.matcher(name).find()
                && processor.matcher(name).find()
                && !OTHER_LIBC.matcher(name).find();
    }

    private static List<Path> filesIn(Path folder, Pattern names) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && names.matcher(file.toString()).matches())
                    .toList();
        }
    }
}
