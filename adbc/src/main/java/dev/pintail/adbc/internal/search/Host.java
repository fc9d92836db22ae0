package dev.pintail.adbc.internal.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The machine whose conventions a search follows.
 *
 * @param tuple the platform as a manifest spells it, such as linux_amd64
 * @param root the directory beneath which the system's directories lie
 */
public record Host(String tuple, Map<String, String> environment, Path root, Registry registry) {

    private static final String CURRENT_TUPLE =
            tuple(System.getProperty("os.name", ""), System.getProperty("os.arch", ""), runsOnMusl());

    public static Host current(Map<String, String> environment) {
        return new Host(CURRENT_TUPLE, environment, Path.of("/"), new WindowsRegistry());
    }

    static String tuple(String osName, String osArch, boolean musl) {
        String name = osName.toLowerCase(Locale.ROOT);
        String os = name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "macos" : name;
        String arch = switch (osArch) {
            case "x86_64" -> "amd64";
            case "aarch64" -> "arm64";
            case "i386", "i686" -> "x86";
            case "ppc", "ppc64", "ppc64le" -> "powerpc" + osArch.substring(3);
            case "sparcv9" -> "sparc64";
            default -> osArch;
        };
        return os + "_" + arch + (musl ? "_musl" : "");
    }

    private static boolean runsOnMusl() {
        try {
            return Files.readString(Path.of("/proc/self/maps"), ISO_8859_1).contains("/ld-musl-");
        } catch (IOException notLinux) {
            return false;
        }
    }

    boolean isWindows() {
        return tuple.startsWith("windows");
    }

    boolean isMac() {
        return tuple.startsWith("macos");
    }

    /** Null if it is unset or empty. */
    @Nullable
    String variable(String name) {
        String value = environment.get(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** The file name that the operating system gives a library. */
    String libraryFile(String name) {
        return isWindows() ? name + ".dll" : "lib" + name + (isMac() ? ".dylib" : ".so");
    }
}
