package dev.pintail.data.text;

/** Turns raw bytes at the end of a buffer into text, in place. */
final class BytesText {
    private BytesText() {}

    /** Keeps valid UTF-8 and shows every other byte as {@code \xFF}. */
    static void markInvalidUtf8(Utf8Buffer out, int start) {
        if (out.isAscii(start)) {
            return;
        }
        byte[] bytes = out.array();
        int end = out.length();
        for (int at = start; at < end; ) {
            int length = bytes[at] >= 0 ? 1 : sequenceLength(bytes, at, end);
            if (length == 0) {
                markFrom(out, at);
                return;
            }
            at += length;
        }
    }

    private static void markFrom(Utf8Buffer out, int start) {
        int end = out.length() - start;
        byte[] raw = out.cut(start);
        for (int at = 0; at < end; ) {
            int length = raw[at] >= 0 ? 1 : sequenceLength(raw, at, end);
            if (length == 0) {
                out.appendHex("\\x", raw[at++], 2);
            } else {
                out.append(raw, at, at + length);
                at += length;
            }
        }
    }

    /** The length of the well-formed sequence of two to four bytes that starts here, or 0. */
    private static int sequenceLength(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead < 0xC2 || lead > 0xF4 || length > end - at) {
            return 0;
        }
        // The second byte rules out overlong forms, surrogates and anything beyond U+10FFFF.
        int second = bytes[at + 1] & 0xFF;
        if (second < (lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80)
                || second > (lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF)) {
            return 0;
        }
        for (int i = 2; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 0;
            }
        }
        return length;
    }

    /** Keeps printable ASCII other than quotes and the backslash. */
    static void toBlob(Utf8Buffer out, int start) {
        int length = out.length() - start;
        byte[] raw = out.cut(start);
        for (int i = 0; i < length; i++) {
            byte b = raw[i];
            if (b >= ' ' && b <= '~' && b != '\\' && b != '\'' && b != '"') {
                out.append(b);
            } else {
                out.appendHex("\\x", b, 2);
            }
        }
    }

    /** Takes 16 bytes, most significant first. */
    static void toUuid(Utf8Buffer out, int start) {
        byte[] raw = out.cut(start);
        for (int i = 0; i < 16; i++) {
            if (i == 4 || i == 6 || i == 8 || i == 10) {
                out.append('-');
            }
            out.append(Character.forDigit(raw[i] >> 4 & 15, 16));
            out.append(Character.forDigit(raw[i] & 15, 16));
        }
    }
}
