package dev.pintail.core.config;

import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.Secrets;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.Option;
import dev.pintail.sql.SqlSecrets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One key of a profile with its value as written, variables and all.
 *
 * @param key with {@code _} for {@code -}
 * @param value a string, a number, a boolean, or a list of those
 */
public record Setting(String key, Object value, Origin origin) {
    /** The key for a long flag, with or without its dashes, or for the name of an option. */
    public static String keyOf(String name) {
        return name.substring(name.startsWith("--") ? 2 : 0).replace('-', '_');
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (Object one : value instanceof List<?> list ? list : List.of(value)) {
            texts.add(one instanceof Double number ? BigDecimal.valueOf(number).toPlainString() : one.toString());
        }
        return texts;
    }

    /** The value as it may be shown to anyone. That of an unknown key may be a secret too. One that is only a variable stays. */
    public Object shown(Adapters adapters) {
        boolean secret = SqlSecrets.namesSecret(key);
        boolean known = ProfileKey.named(key).isPresent() || key.equals(Contents.DEFAULT_PROFILE);
        for (Adapter adapter : adapters.all()) {
            Option option = ProfileValues.optionsOf(adapter).get(key);
            known |= option != null;
            secret |= option != null && option.isSecret();
        }
        secret |= !known;
        if (value instanceof List<?> list) {
            List<Object> shown = new ArrayList<>();
            for (Object one : list) {
                shown.add(shown(one, secret));
            }
            return shown;
        }
        return shown(value, secret);
    }

    private static Object shown(Object value, boolean secret) {
        if (!(value instanceof String text)) {
            return secret ? Secrets.HIDDEN : value;
        }
        if (secret) {
            return Variables.isOnlyAName(text) ? text : Secrets.HIDDEN;
        }
        Matcher pair = Pattern.compile("([\\w.-]+)(=|: )").matcher(text);
        if (pair.lookingAt() && SqlSecrets.namesSecret(pair.group(1))) {
            return pair.group() + shown(text.substring(pair.end()), true);
        }
        return Secrets.NONE.redact(Variables.withoutSecretDefaults(text, Secrets.HIDDEN));
    }

    /** The value may be a secret. */
    @Override
    public String toString() {
        return origin.toString();
    }
}
