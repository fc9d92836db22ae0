package dev.pintail.core.config;

import dev.pintail.sql.SqlSecrets;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The variables in a value: {@code ${NAME}}, {@code ${NAME:-default}} and, as in an ADBC profile,
 * {@code {{ env_var(NAME) }}}. A doubled dollar before the brace is a plain one. What a variable holds is never read again.
 */
final class Variables {
    private static final String NAME = "[A-Za-z_][A-Za-z0-9_]*+";
    private static final Pattern FORMS = Pattern.compile(
            "\\$\\$\\{|\\$\\{(" + NAME + ")(?::-([^{}]*+))?}|\\{\\{\\s*+env_var\\((" + NAME + ")\\)\\s*+}}");

    private Variables() {}

    static String substitute(String text, Origin origin, Map<String, String> environment, Consumer<String> notes)
            throws ConfigException {
        Matcher form = FORMS.matcher(text);
        StringBuilder result = new StringBuilder();
        while (form.find()) {
            String name = form.group(1) != null ? form.group(1) : form.group(3);
            String value = name == null ? "${" : environment.get(name);
            if (form.group(2) != null && (value == null || value.isEmpty())) {
                value = form.group(2);
            } else if (value == null && form.group(1) != null) {
                throw new ConfigException(
                        origin, "the variable " + name + " is not set. Set it, or write ${" + name + ":-default}");
            } else if (value == null) {
                notes.accept(origin + ": the variable " + name + " is not set");
                value = "";
            }
            form.appendReplacement(result, Matcher.quoteReplacement(value));
        }
        return form.appendTail(result).toString();
    }

    static boolean isOnlyAName(String text) {
        Matcher form = FORMS.matcher(text);
        return form.matches() && form.group(2) == null;
    }

    /** The text with a cover on the default of each variable whose name says that it holds a secret. */
    static String withoutSecretDefaults(String text, String cover) {
        return FORMS.matcher(text)
                .replaceAll(form -> Matcher.quoteReplacement(
                        form.group(2) != null && SqlSecrets.namesSecret(form.group(1))
                                ? "${" + form.group(1) + ":-" + cover + "}"
                                : form.group()));
    }
}
