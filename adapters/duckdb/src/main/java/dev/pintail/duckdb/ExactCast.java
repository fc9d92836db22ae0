package dev.pintail.duckdb;

/** The condition under which DuckDB's cast keeps a value. Left alone, it rounds and cuts without a word. */
final class ExactCast {
    private ExactCast() {}

    /** SQL that is true if {@code value}, which is not null and has the type {@code from}, is the same as a {@code to}. */
    static String keeps(String value, String from, String to) {
        String cast = "try_cast(" + value + " as " + to + ")";
        if (!from.equals("VARCHAR")) {
            return to.equals("VARCHAR")
                    ? "true"
                    : "try_cast(" + cast + " as " + from + ") is not distinct from " + value;
        }
        return switch (to) {
            case "BOOLEAN", "UUID", "JSON" -> cast + " is not null";
            case "TIMESTAMP WITH TIME ZONE" ->
                cast + " is not null and not regexp_matches(" + value + ", '\\.\\d{6}0*[1-9]')";
            default ->
                plain(cast + "::varchar") + " is not distinct from " + plain(value) + " or "
                        + (to.endsWith("]") || to.startsWith("STRUCT") || to.startsWith("MAP")
                                ? "to_json(" + cast + ")::varchar is not distinct from " + value
                                : "false");
        };
    }

    /** The text without what may differ between two spellings of one number or moment. */
    private static String plain(String text) {
        String spaced = "regexp_replace(" + text + ", '(\\d)T(\\d)', '\\1 \\2')";
        String trimmed = "regexp_replace(" + spaced + ", '(\\.\\d*[1-9])0+$|\\.0+$', '\\1')";
        String seconds = "regexp_replace(" + trimmed + ", '((^| )\\d\\d:\\d\\d):00$', '\\1')";
        return "regexp_replace(" + seconds + ", ' 00:00$', '')";
    }
}
