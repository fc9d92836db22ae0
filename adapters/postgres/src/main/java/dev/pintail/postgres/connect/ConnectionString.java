package dev.pintail.postgres.connect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.arrow.adbc.core.AdbcException;

/** libpq's two forms of connection string. An error never quotes text that could be part of a password. */
public final class ConnectionString {
    private static final List<String> SCHEMES = List.of("postgresql://", "postgres://");

    private ConnectionString() {}

    /** Whether the text is a URI, or starts as {@code keyword=}. */
    public static boolean recognizes(String text) {
        return isUri(text) || startsWithKeyword(text);
    }

    private static boolean isUri(String text) {
        for (String scheme : SCHEMES) {
            if (text.regionMatches(true, 0, scheme, 0, scheme.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWithKeyword(String text) {
        int equals = text.indexOf('=');
        return equals > 0 && Keywords.isKnown(text.substring(0, equals).strip());
    }

    /** The keywords and their values. Text in neither form is the name of a database. */
    static Map<String, String> parse(String text) throws AdbcException {
        Map<String, String> values = new LinkedHashMap<>();
        if (isUri(text)) {
            parseUri(text.substring(text.indexOf("://") + 3), values);
        } else if (text.contains("=")) {
            parsePairs(text, values);
        } else if (text.contains(":") || text.contains("@")) {
            throw malformed("a URI starts with postgresql://");
        } else if (!text.isBlank()) {
            values.put("dbname", text);
        }
        return values;
    }

    private static void parseUri(String text, Map<String, String> values) throws AdbcException {
        int limit = indexOrEnd(text, '/', 0);
        int question = text.indexOf('?');
        if (question >= 0 && question < limit && startsWithKeyword(text.substring(question + 1))) {
            limit = question;
        }
        int at = text.lastIndexOf('@', limit - 1);
        if (at >= 0) {
            int colon = Math.min(at, indexOrEnd(text, ':', 0));
            putUnlessEmpty("user", decode(text.substring(0, colon)), values);
            putUnlessEmpty("password", colon == at ? "" : decode(text.substring(colon + 1, at)), values);
        }
        int query = indexOrEnd(text, '?', at + 1);
        int path = Math.min(query, indexOrEnd(text, '/', at + 1));
        if (text.substring(path, query).contains("@")) {
            throw malformed("it has an @ after a /; in a password or a name, write / as %2F and @ as %40");
        }
        parseHosts(text.substring(at + 1, path), values);
        putUnlessEmpty("dbname", path == query ? "" : decode(text.substring(path + 1, query)), values);
        for (int start = query + 1; start < text.length(); start = indexOrEnd(text, '&', start) + 1) {
            String pair = text.substring(start, indexOrEnd(text, '&', start));
            int equals = pair.indexOf('=');
            if (pair.equals("ssl=true")) {
                values.put("sslmode", "require");
            } else if (equals < 0) {
                throw malformed("a parameter has no =");
            } else {
                put(
                        decode(pair.substring(0, equals)),
                        decode(pair.substring(equals + 1)),
                        text.substring(query, start).contains("password") || text.indexOf('@', start) >= 0,
                        values);
            }
        }
    }

    private static void parseHosts(String text, Map<String, String> values) throws AdbcException {
        StringJoiner hosts = new StringJoiner(",");
        StringJoiner ports = new StringJoiner(",");
        for (String entry : text.split(",", -1)) {
            boolean bracketed = entry.startsWith("[");
            int end = bracketed ? entry.indexOf(']') + 1 : indexOrEnd(entry, ':', 0);
            if (bracketed && (end < 3 || (end < entry.length() && entry.charAt(end) != ':'))) {
                throw malformed("an IPv6 address is written [address] or [address]:port");
            }
            hosts.add(decode(bracketed ? entry.substring(1, end - 1) : entry.substring(0, end)));
            ports.add(end == entry.length() ? "" : decode(entry.substring(end + 1)));
        }
        putUnlessEmpty("host", hosts.toString(), values);
        putUnlessEmpty("port", ports.toString(), values);
    }

    private static String decode(String text) throws AdbcException {
        byte[] raw = text.getBytes(UTF_8);
        int length = 0;
        for (int i = 0; i < raw.length; i++) {
            byte next = raw[i];
            if (next == '%') {
                if (i + 2 >= raw.length || !HexFormat.isHexDigit(raw[i + 1]) || !HexFormat.isHexDigit(raw[i + 2])) {
                    throw malformed("a % is not followed by two hexadecimal digits; write % itself as %25");
                }
                next = (byte) (HexFormat.fromHexDigit(raw[i + 1]) << 4 | HexFormat.fromHexDigit(raw[i + 2]));
                i += 2;
            }
            raw[length++] = next;
        }
        return new String(raw, 0, length, UTF_8);
    }

    private static void parsePairs(String text, Map<String, String> values) throws AdbcException {
        int at = skipSpaces(text, 0);
        while (at < text.length()) {
            int start = at;
            int equals = indexOrEnd(text, '=', at);
            String keyword = text.substring(at, equals).strip();
            if (equals == text.length() || keyword.chars().anyMatch(Character::isWhitespace)) {
                throw malformed("a word is not followed by =; put a value that has spaces in single quotes");
            }
            at = skipSpaces(text, equals + 1);
            boolean quoted = text.startsWith("'", at);
            StringBuilder value = new StringBuilder();
            for (at += quoted ? 1 : 0; at < text.length(); at++) {
                char c = text.charAt(at);
                if (quoted ? c == '\'' : Character.isWhitespace(c)) {
                    break;
                } else if (c != '\\') {
                    value.append(c);
                } else if (++at < text.length()) {
                    value.append(text.charAt(at));
                }
            }
            if (quoted && at >= text.length()) {
                throw malformed("a quoted value is not closed");
            }
            put(keyword, value.toString(), text.lastIndexOf("password", start - 1) >= 0, values);
            at = skipSpaces(text, at + 1);
        }
    }

    /** What follows a password, or stands before an @, may be a part of one. */
    private static void put(String keyword, String value, boolean inPassword, Map<String, String> values)
            throws AdbcException {
        if (!Keywords.isKnown(keyword)) {
            boolean safe = !inPassword && keyword.matches("\\w+");
            throw malformed(safe ? "there is no keyword " + keyword : "it has an unknown keyword");
        }
        values.put(keyword, value);
    }

    private static void putUnlessEmpty(String keyword, String value, Map<String, String> values) {
        if (!value.isEmpty()) {
            values.put(keyword, value);
        }
    }

    private static int indexOrEnd(String text, char c, int from) {
        int index = text.indexOf(c, from);
        return index < 0 ? text.length() : index;
    }

    private static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static AdbcException malformed(String problem) {
        return AdbcException.invalidArgument("the PostgreSQL connection string is malformed: " + problem);
    }
}
