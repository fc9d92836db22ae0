package dev.pintail.core.connect;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Option;
import dev.pintail.sql.SqlSecrets;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hides passwords and tokens in text for the user: the ones it was given, and any that the text itself gives away. */
public final class Secrets {
    public static final Secrets NONE = new Secrets(List.of());

    /** What stands for a secret. */
    public static final String HIDDEN = "****";

    /** Compiled on first use, which a clean run never reaches. */
    private static final class Forms {
        /** A password may hold spaces or quotes unescaped, and both if the URI starts the text. A port is none. */
        static final List<Pattern> URI_PASSWORDS = List.of(
                uriPassword("", "\\S"), uriPassword("", "[^'\"\\n]"), uriPassword("\\A\\w[\\w:+.-]{0,64}", "."));

        static final Pattern ASSIGNMENT =
                Pattern.compile("(?<![\\w.-])([\\w.-]{1,128})=(?=('[^']{0,8192}'|\\{[^}]{0,8192}}|[^\\s&;'\"]+))");

        /** As it stands inside a SQL string, where quotes are doubled. The third group is the value. */
        static final Pattern SETTING =
                Pattern.compile("(?<![\\w.-])([\\w.-]{1,128}+)(?:=|\" ?: ?| = (?=''))(''|['\"{])?+"
                        + "((?<=['\"])[^'\"\\n]{1,8192}|(?<=\\{)[^}\\n]{1,8192}|[^\\s&;'\"]++)");

        private static Pattern uriPassword(String start, String character) {
            return Pattern.compile(
                    start + "://[^/:\\s]{0,256}:(?![0-9]{2,5}(?:/|[?;][\\w.-]{1,128}=))(" + character + "{1,2048})@");
        }
    }

    private final List<String> values;

    private Secrets(List<String> values) {
        this.values = values;
    }

    /** The values of secret options, and the passwords inside targets and other options. */
    public static Secrets of(ConnectionPlan plan) {
        List<String> values = new ArrayList<>();
        for (String target : plan.request().targets()) {
            values.addAll(givenAwayBy(target));
        }
        for (Option option : plan.adapter().options()) {
            for (String value : plan.request().list(option)) {
                int equals = value.indexOf('=');
                if (option.isSecret()) {
                    values.add(value);
                } else if (equals > 0 && SqlSecrets.namesSecret(value.substring(0, equals))) {
                    values.add(value.substring(equals + 1));
                }
                values.addAll(givenAwayBy(value));
            }
        }
        return new Secrets(values);
    }

    /** These secrets and one more. */
    public Secrets with(String secret) {
        List<String> all = new ArrayList<>(values);
        all.add(secret);
        return new Secrets(all);
    }

    /** These secrets and the ones that a statement spells out. */
    public Secrets inStatement(String sql, Dialect dialect) {
        List<String> all = new ArrayList<>(values);
        all.addAll(SqlSecrets.in(sql, dialect));
        all.addAll(givenAwayBy(sql));
        return new Secrets(all);
    }

    /** The passwords in the URIs and {@code key=value} pairs of {@code text}, as written and decoded. */
    private static List<String> givenAwayBy(String text) {
        List<String> found = new ArrayList<>();
        for (Span span : spansIn(text)) {
            found.add(text.substring(span.start(), span.end()));
        }
        for (String written : List.copyOf(found)) {
            found.add(decoded(written));
        }
        return found;
    }

    /** A target with its secrets hidden only where they stand, so that a name that is spelled like one stays. */
    public static String hideInTarget(String target) {
        BitSet secret = new BitSet();
        for (Span span : spansIn(target)) {
            secret.set(span.start(), span.end());
        }
        return cover(target, secret);
    }

    static String cover(String text, BitSet secret) {
        StringBuilder covered = new StringBuilder();
        int done = 0;
        for (int start = secret.nextSetBit(0); start >= 0; start = secret.nextSetBit(done)) {
            covered.append(text, done, start).append(HIDDEN);
            done = secret.nextClearBit(start);
        }
        return done == 0 ? text : covered.append(text, done, text.length()).toString();
    }

    private record Span(int start, int end) {}

    private static List<Span> uriPasswordsIn(String text) {
        List<Span> found = new ArrayList<>();
        if (text.contains("://")) {
            for (Pattern form : Forms.URI_PASSWORDS) {
                for (Matcher uri = form.matcher(text); uri.find(); ) {
                    found.add(new Span(uri.start(1), uri.end(1)));
                }
            }
        }
        return found;
    }

    private static List<Span> spansIn(String text) {
        List<Span> found = uriPasswordsIn(text);
        if (text.indexOf('=') >= 0) {
            for (Matcher pair = Forms.ASSIGNMENT.matcher(text); pair.find(); ) {
                if (SqlSecrets.namesSecret(pair.group(1))) {
                    String value = pair.group(2);
                    boolean wrapped = value.startsWith("'") || (value.startsWith("{") && value.endsWith("}"));
                    found.add(new Span(pair.start(2) + (wrapped ? 1 : 0), pair.end(2) - (wrapped ? 1 : 0)));
                }
            }
        }
        return found;
    }

    /** Where the passwords of URIs and {@code key=value} pairs stand in a text. */
    static void locate(String text, BitSet secret) {
        for (Span span : uriPasswordsIn(text)) {
            secret.set(span.start(), span.end());
        }
        for (Matcher pair = Forms.SETTING.matcher(text); pair.find(); ) {
            if (SqlSecrets.isSecretItself(pair.group(1))) {
                secret.set(pair.start(3), pair.end(3));
            }
        }
    }

    /** Hides each string of the SQL that is, as a whole, one of these secrets. */
    public String redactStrings(String sql) {
        String hidden = sql;
        for (String secret : values) {
            hidden = secret.isEmpty()
                    ? hidden
                    : hidden.replace("'" + secret.replace("'", "''") + "'", "'" + HIDDEN + "'");
        }
        return hidden;
    }

    private static String decoded(String written) {
        try {
            return URLDecoder.decode(written.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return written;
        }
    }

    public String redact(String text) {
        return hide(text, false);
    }

    /** Like {@link #redact}, but every offset stays where it was. */
    public String mask(String text) {
        return hide(text, true);
    }

    public DatabaseException redact(DatabaseException failure) {
        return failure.withMessage(redact(failure.getMessage()));
    }

    private String hide(String text, boolean keepLength) {
        List<String> all = new ArrayList<>(values);
        all.addAll(givenAwayBy(text));
        all.sort(Comparator.comparingInt(String::length).reversed());
        String hidden = text;
        for (String secret : all) {
            if (!secret.isEmpty()) {
                hidden = replace(hidden, secret, keepLength ? "*".repeat(secret.length()) : HIDDEN);
            }
        }
        return hidden;
    }

    /** A very short secret is hidden only where it stands alone: blanking it inside words would spell it out. */
    private static String replace(String text, String secret, String cover) {
        if (secret.length() >= HIDDEN.length()) {
            return text.replace(secret, cover);
        }
        return text.replaceAll("(?<!\\p{Alnum})" + Pattern.quote(secret) + "(?!\\p{Alnum})", cover);
    }
}
