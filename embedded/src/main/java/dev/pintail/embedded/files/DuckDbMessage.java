package dev.pintail.embedded.files;

/** DuckDB's errors in the words that a user who wrote no SQL can act on. */
final class DuckDbMessage {
    private DuckDbMessage() {}

    /** The first line, without the kind of error in front. */
    static String cause(String message) {
        String line = message.lines().findFirst().orElse("");
        int kind = line.indexOf(" Error: ");
        return kind < 0 ? line : line.substring(kind + " Error: ".length());
    }
}
