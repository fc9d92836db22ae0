package dev.pintail.core.config;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a config file may not do if it was merely found in the working directory, as in a repository just cloned: load
 * code by path, run SQL, or have a file written outside that directory.
 */
record FoundFileRules(Path folder) {
    private static final Pattern CODE_FILE =
            Pattern.compile("(?i)\\.(so(\\.\\d+)*|dylib|dll|jar|duckdb_extension)(\\W|$)");

    /** The name of a driver's own setting that makes it load or run something. */
    private static final Pattern CODE_SETTING = Pattern.compile(
            "(?i)(driver|entrypoint|profile|extension|librar|search_path|factory|class|plugin|interceptor|init)[\\w.]*\\s*=");

    private static final String LOAD = "load a native library or a jar by path";

    /** What the value would do that is forbidden, as words to follow "may not". */
    Optional<String> breach(String key, String value) {
        String deed = switch (key) {
            case "jar", "duckdb_library", "entrypoint", "driver_class" -> LOAD;
            case "driver", "extension" -> isInstalledName(value) ? null : LOAD;
            case "allow_unsigned_extensions" -> value.equalsIgnoreCase("true") ? "allow unsigned extensions" : null;
            case "custom_extension_repo" -> "choose where extensions come from";
            case "init_path", "command", "file" -> "run SQL, which can load libraries and write files";
            case "output" -> staysInside(value) ? null : "write outside its folder, or to a hidden file";
            case "conn_str" -> ofTarget(value);
            case "option" ->
                CODE_SETTING.matcher(value).find()
                        ? "set a driver's option that loads code"
                        : value.startsWith("uri=") ? ofTarget(value.substring("uri=".length())) : null;
            default -> null;
        };
        return Optional.ofNullable(deed == null && CODE_FILE.matcher(value).find() && namesFile(value) ? LOAD : deed);
    }

    /** What stands before a target's first colon may be taken as the driver. */
    private @Nullable String ofTarget(String target) {
        if (target.startsWith(AdbcProfiles.SCHEME)) {
            return target.matches("profile://[\\w-]+(/[\\w-]+)*") ? null : "name an ADBC profile by path";
        }
        String scheme = target.substring(0, Math.max(0, target.indexOf(':')));
        if (!scheme.isEmpty() && !isInstalledName(scheme.replace('+', '-'))) {
            return LOAD;
        }
        boolean settings = target.regionMatches(true, 0, "jdbc:", 0, "jdbc:".length());
        return settings && (CODE_SETTING.matcher(target).find() || target.contains("%") || target.contains("\\"))
                ? "set a driver's option that loads code"
                : null;
    }

    /** Some loaders try a bare name in the working directory too. */
    private boolean isInstalledName(String name) {
        return name.matches("[\\w-]+")
                && Stream.of("", ".so", ".dylib", ".dll", ".toml", ".duckdb_extension")
                        .flatMap(ending -> Stream.of(name + ending, "lib" + name + ending))
                        .noneMatch(file -> Files.isRegularFile(folder.resolve(file)));
    }

    private boolean namesFile(String value) {
        try {
            return Files.isRegularFile(folder.resolve(value));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private boolean staysInside(String value) {
        try {
            Path at = folder;
            for (Path part : Path.of(value)) {
                at = at.resolve(part);
                if (part.toString().matches("(?s)\\..+|~") || Files.isSymbolicLink(at)) {
                    return false;
                }
            }
            return !Path.of(value).isAbsolute();
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
