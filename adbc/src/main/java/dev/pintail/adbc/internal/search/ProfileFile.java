package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.Profile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.tomlj.TomlTable;

/**
 * A profile's file, in the released spelling or the draft's.
 *
 * @param written the profile with its variables not yet substituted
 */
record ProfileFile(Profile written, boolean draft) {
    private static final String CALL = "env_var(";
    private static final Pattern RELEASED = Pattern.compile("\\{\\{([^{}]*+)}}");

    /** A draft's variables need no braces. One that has them anyway is understood, and other braces are text. */
    private static final Pattern DRAFT =
            Pattern.compile("\\{\\{\\s*+(env_var\\([^{})]*+\\))\\s*+}}|(env_var\\([^)]*+\\)?)");

    static ProfileFile read(Path file) throws AdbcException {
        TomlTable toml = TomlFile.read(file);
        boolean draft = !toml.contains("profile_version") && toml.contains("version");
        String versionKey = draft ? "version" : "profile_version";
        if (!Long.valueOf(1).equals(toml.get(versionKey))) {
            throw TomlFile.invalid(file, "'" + versionKey + "' must be the integer 1");
        }
        Object driver = toml.get("driver");
        if (driver != null && !(driver instanceof String)) {
            throw TomlFile.invalid(file, "'driver' must be a string");
        }
        if (draft && toml.contains("Options")) {
            throw TomlFile.invalid(file, "[Options] goes with 'profile_version', and [options] with 'version'");
        }
        String tableKey = draft ? "options" : "Options";
        Map<String, Object> options = new LinkedHashMap<>();
        if (toml.get(tableKey) instanceof TomlTable table) {
            flatten(file, "", table, options);
        } else if (!draft || toml.contains(tableKey)) {
            throw TomlFile.invalid(file, "needs the table [" + tableKey + "], even if it is empty");
        }
        return new ProfileFile(
                new Profile(file.toString(), driver instanceof String name && !name.isEmpty() ? name : null, options),
                draft);
    }

    private static void flatten(Path file, String prefix, TomlTable table, Map<String, Object> options)
            throws AdbcException {
        if (prefix.length() > 1000) {
            throw TomlFile.invalid(file, "is nested too deeply");
        }
        for (String name : table.keySet()) {
            String key = prefix + name;
            Object value = table.get(List.of(name));
            if (value instanceof TomlTable nested) {
                flatten(file, key + ".", nested, options);
            } else if (!(value instanceof String || value instanceof Boolean || value instanceof Number)) {
                throw TomlFile.invalid(file, "'" + key + "' must be a string, a number or a boolean");
            } else if (options.put(key, value instanceof Boolean ? value.toString() : value) != null) {
                throw TomlFile.invalid(file, "'" + key + "' is set twice");
            }
        }
    }

    /** Substitutes variables, in one pass. An overridden option is checked, but an unset variable in it does not matter. */
    Profile resolve(Map<String, String> environment, Set<String> overridden, Consumer<String> warnings)
            throws AdbcException {
        Map<String, Object> options = new LinkedHashMap<>(written.options());
        for (Map.Entry<String, Object> option : options.entrySet()) {
            if (option.getValue() instanceof String text) {
                String key = option.getKey();
                option.setValue(
                        substitute(key, text, environment, overridden.contains(key) ? warning -> {} : warnings));
            }
        }
        return new Profile(written.origin(), written.driver(), options);
    }

    private String substitute(String key, String text, Map<String, String> environment, Consumer<String> warnings)
            throws AdbcException {
        Matcher placeholder = (draft ? DRAFT : RELEASED).matcher(text);
        StringBuilder result = new StringBuilder();
        while (placeholder.find()) {
            String call = (placeholder.group(1) == null ? placeholder.group(2) : placeholder.group(1)).strip();
            if (!call.startsWith(CALL) || !call.endsWith(")") || call.length() == CALL.length() + 1) {
                String form = draft ? "env_var(NAME)" : "{{ env_var(NAME) }}";
                throw TomlFile.invalid(written.origin(), "'" + key + "' has an expression that is not " + form);
            }
            String variable = call.substring(CALL.length(), call.length() - 1);
            String value = environment.get(variable);
            if (value == null) {
                warnings.accept(
                        written.origin() + ": '" + key + "' uses the variable " + variable + ", which is not set");
            }
            placeholder.appendReplacement(result, value == null ? "" : Matcher.quoteReplacement(value));
        }
        return placeholder.appendTail(result).toString();
    }
}
