package dev.pintail.spi.internal;

import java.util.Locale;

/** Whether a transaction is open, as far as the calls and statements on a connection show it. ADBC does not say. */
public final class TransactionState {
    private volatile boolean manual;
    private volatile boolean open;

    public boolean isOpen() {
        return open;
    }

    public boolean isManual() {
        return manual;
    }

    public void setManual(boolean value) {
        open &= value;
        manual = value;
    }

    public void ended() {
        open = false;
    }

    /** Before a statement or an ingest, which opens a transaction even if it fails. */
    public void starting() {
        open |= manual;
    }

    public void succeeded(String sql) {
        String[] words = opening(sql).split("[^a-z]+");
        String rest = " " + String.join(" ", words) + " ";
        switch (words.length == 0 ? "" : words[0]) {
            case "begin" -> open |= !rest.startsWith(" begin not atomic ");
            case "start" -> open |= rest.startsWith(" start transaction ");
            case "commit", "end", "rollback", "abort" -> open &= rest.contains(" to ") || rest.contains(" and chain ");
            default -> {}
        }
    }

    /** The first few words after any comments, in lower case. */
    private static String opening(String sql) {
        int start = 0;
        while (start < sql.length()) {
            String closer = sql.startsWith("--", start) ? "\n" : sql.startsWith("/*", start) ? "*/" : "";
            if (!closer.isEmpty()) {
                int end = sql.indexOf(closer, start + 2);
                start = end < 0 ? sql.length() : end + closer.length();
            } else if (Character.isWhitespace(sql.charAt(start))) {
                start++;
            } else {
                break;
            }
        }
        String head = sql.substring(start, Math.min(sql.length(), start + 64));
        return head.split("--|/\\*", 2)[0].toLowerCase(Locale.ROOT);
    }
}
