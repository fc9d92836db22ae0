package dev.pintail.data.text;

/** How DuckDB quotes the parts of a list, struct or map. Each method works on the bytes from {@code start} on. */
final class ElementQuoting {
    private ElementQuoting() {}

    static void quoteIfNeeded(Utf8Buffer out, int start) {
        if (needsQuotes(out.array(), start, out.length())) {
            quote(out, start);
        }
    }

    static void quote(Utf8Buffer out, int start) {
        int length = out.length() - start;
        byte[] raw = out.cut(start);
        out.append('\'');
        for (int i = 0; i < length; i++) {
            if (raw[i] == '\'' || raw[i] == '\\') {
                out.append('\\');
            }
            out.append(raw[i]);
        }
        out.append('\'');
    }

    private static boolean needsQuotes(byte[] bytes, int start, int end) {
        if (start == end || isSpace(bytes[start]) || isSpace(bytes[end - 1]) || spellsNull(bytes, start, end)) {
            return true;
        }
        for (int i = start; i < end; i++) {
            switch (bytes[i]) {
                case '"', '\'', '(', ')', ',', ':', '=', '[', '\\', ']', '{', '}' -> {
                    return true;
                }
                default -> {}
            }
        }
        return false;
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }

    private static boolean spellsNull(byte[] bytes, int start, int end) {
        return end - start == 4
                && (bytes[start] | 0x20) == 'n'
                && (bytes[start + 1] | 0x20) == 'u'
                && (bytes[start + 2] | 0x20) == 'l'
                && (bytes[start + 3] | 0x20) == 'l';
    }
}
