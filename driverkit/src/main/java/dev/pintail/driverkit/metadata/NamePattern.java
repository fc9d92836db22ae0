package dev.pintail.driverkit.metadata;

import org.jspecify.annotations.Nullable;

/** ADBC's search patterns: {@code %} is any text and {@code _} any character. Case matters, and there is no escape. */
public final class NamePattern {
    private NamePattern() {}

    /** A null pattern matches every name. */
    public static boolean matches(@Nullable String pattern, String name) {
        if (pattern == null) {
            return true;
        }
        int[] wanted = pattern.codePoints().toArray();
        int[] text = name.codePoints().toArray();
        int next = 0;
        int afterWildcard = -1;
        int retryAt = 0;
        for (int at = 0; at < text.length; ) {
            if (next < wanted.length && wanted[next] == '%') {
                afterWildcard = ++next;
                retryAt = at;
            } else if (next < wanted.length && (wanted[next] == '_' || wanted[next] == text[at])) {
                next++;
                at++;
            } else if (afterWildcard >= 0) {
                next = afterWildcard;
                at = ++retryAt;
            } else {
                return false;
            }
        }
        while (next < wanted.length && wanted[next] == '%') {
            next++;
        }
        return next == wanted.length;
    }
}
