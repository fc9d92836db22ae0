package dev.pintail.embedded.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DuckDB's errors in the words that a user who wrote no SQL can act on. */
final class DuckDbMessage {
    private DuckDbMessage() {}

    /** The first line, without the kind of error in front or the JSON around it. */
    static String cause(String message) {
        String line = message.lines().findFirst().orElse("");
        if (line.contains("TProtocolException")) {
            return "its Parquet metadata is damaged";
        }
        Matcher json = Pattern.compile("\"exception_message\":\"(.*?)\"[,}]").matcher(line);
        if (json.find()) {
            return json.group(1).replace("\\\"", "\"");
        }
        int kind = line.indexOf(" Error: ");
        return kind < 0 ? line : line.substring(kind + " Error: ".length());
    }
}
