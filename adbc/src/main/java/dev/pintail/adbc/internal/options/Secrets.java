package dev.pintail.adbc.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;

/** Recognises passwords and tokens by their option's name or their place in a connection string, and hides too much rather than too little. */
public final class Secrets {
    private static final String MASK = "****";
    private static final String WORDS =
            "pass(?:word|wd|phrase|code)?(?![a-z])|password|pwd|secret|token|credential|authorization|cookie|signature"
                    + "|(?:api|access|private|account|client|encryption|ssl)[_.-]?key|(?<![a-z])(?:key|sig|pat|jwt)$|call_header";
    private static final Pattern SECRET_NAME = Pattern.compile(WORDS, Pattern.CASE_INSENSITIVE);
    private static final Pattern SCHEME = Pattern.compile("^(?:[\\w+.-]++:){1,4}//");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?<![\\w.-])([\\w.-]++)(?:\\s*+=|\"\\s*+:)\\s*+");

    /** A quoted value, or one that runs to the next setting. */
    private static final Pattern VALUE = Pattern.compile(
            "'((?:[^'\\\\]++|\\\\.|'')*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\{((?:[^}]++|}})*+)}|(.*?)(?=[&;\\s][\\w.-]++\\s?=|;?\\z)",
            Pattern.DOTALL);

    private Secrets() {}

    /** The options as text that may be shown. */
    public static Map<String, String> hide(Map<String, ?> options) {
        Map<String, String> shown = new LinkedHashMap<>();
        options.forEach((key, value) ->
                shown.put(key, value instanceof byte[] || isSecret(key) ? MASK : hide(String.valueOf(value))));
        return shown;
    }

    /** A URI or connection string that may be shown. */
    public static String hide(String text) {
        BitSet secret = locate(text);
        StringBuilder shown = new StringBuilder();
        int position = 0;
        for (int start = secret.nextSetBit(0); start >= 0; start = secret.nextSetBit(position)) {
            shown.append(text, position, start).append(MASK);
            position = secret.nextClearBit(start);
        }
        return shown.append(text, position, text.length()).toString();
    }

    /** The failure itself or, if it quotes a secret of the options, a copy without the secret and without its cause. */
    public static AdbcException hide(AdbcException failure, Map<String, ?> options) {
        String message = String.valueOf(failure.getMessage());
        boolean quoted = false;
        for (String secret : in(options)) {
            for (Throwable link = failure; link != null; link = link.getCause()) {
                quoted |= String.valueOf(link.getMessage()).contains(secret);
            }
            message = message.replace(secret, MASK);
        }
        if (!quoted) {
            return failure;
        }
        AdbcException hidden = new AdbcException(
                message,
                null,
                failure.getStatus(),
                failure.getSqlState(),
                failure.getVendorCode(),
                failure.getDetails());
        hidden.setStackTrace(failure.getStackTrace());
        return hidden;
    }

    /** Longest first, so that one secret inside another leaves no remainder. */
    private static List<String> in(Map<String, ?> options) {
        List<String> secrets = new ArrayList<>();
        options.forEach((key, value) -> {
            if (key != null && value instanceof String text) {
                if (isSecret(key)) {
                    secrets.add(text);
                }
                BitSet secret = locate(text);
                for (int start = secret.nextSetBit(0), end; start >= 0; start = secret.nextSetBit(end)) {
                    end = secret.nextClearBit(start);
                    secrets.add(text.substring(start, end));
                    secrets.add(percentDecoded(text.substring(start, end)));
                }
            }
        });
        secrets.removeIf(secret -> secret.isBlank() || secret.equals("true") || secret.equals("false"));
        secrets.sort(Comparator.comparingInt(String::length).reversed());
        return secrets;
    }

    private static String percentDecoded(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }

    private static boolean isSecret(String name) {
        return SECRET_NAME.matcher(name).find();
    }

    private static BitSet locate(String text) {
        BitSet secret = new BitSet();
        Matcher scheme = SCHEME.matcher(text);
        int colon = text.indexOf(':', scheme.find() ? scheme.end() : 0);
        int at = text.lastIndexOf('@');
        if (colon >= 0 && colon < at) {
            secret.set(colon + 1, at);
        }
        Matcher assignment = ASSIGNMENT.matcher(text);
        Matcher value = VALUE.matcher(text);
        for (int position = 0; assignment.find(position); ) {
            position = assignment.end();
            if (isSecret(assignment.group(1))
                    && value.region(position, text.length()).lookingAt()) {
                for (int group = 1; group <= value.groupCount(); group++) {
                    if (value.start(group) >= 0) {
                        secret.set(value.start(group), value.end(group));
                    }
                }
                position = value.end();
            }
        }
        return secret;
    }
}
