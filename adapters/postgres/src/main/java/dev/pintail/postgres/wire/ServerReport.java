package dev.pintail.postgres.wire;

import dev.pintail.driverkit.SqlErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.ErrorDetail;

/** An error or a notice, by the one-letter codes of its fields. */
public record ServerReport(Map<Character, String> fields) {
    /** The error detail that counts code points from 1 to the fault. Details are named as in Apache's driver. */
    public static final String POSITION = "PG_DIAG_STATEMENT_POSITION";

    private static final Map<Character, String> DETAILS = Map.of(
            'M', "PG_DIAG_MESSAGE_PRIMARY",
            'D', "PG_DIAG_MESSAGE_DETAIL",
            'H', "PG_DIAG_MESSAGE_HINT",
            'W', "PG_DIAG_CONTEXT",
            's', "PG_DIAG_SCHEMA_NAME",
            't', "PG_DIAG_TABLE_NAME",
            'c', "PG_DIAG_COLUMN_NAME",
            'n', "PG_DIAG_CONSTRAINT_NAME");

    static ServerReport read(Inbox inbox) {
        Map<Character, String> fields = new TreeMap<>();
        for (int code = inbox.readByte(); code != 0; code = inbox.readByte()) {
            fields.put((char) code, inbox.readString());
        }
        return new ServerReport(fields);
    }

    String message() {
        return fields.getOrDefault('M', "");
    }

    /** Whether the server ends the session with this. */
    boolean isFatal() {
        return "FATAL".equals(fields.get('V')) || "PANIC".equals(fields.get('V'));
    }

    String asNotice() {
        return fields.getOrDefault('S', "NOTICE") + ": " + message() + line("DETAIL", 'D') + line("HINT", 'H');
    }

    /** The driver put {@code prefixLength} characters before the user's SQL. */
    AdbcException asError(int prefixLength) {
        List<ErrorDetail> details = new ArrayList<>();
        fields.forEach((code, text) -> {
            if (DETAILS.containsKey(code)) {
                details.add(new ErrorDetail(DETAILS.get(code), text));
            }
        });
        int position = Integer.parseInt(fields.getOrDefault('P', "0")) - prefixLength;
        if (position > 0) {
            details.add(new ErrorDetail(POSITION, String.valueOf(position)));
        }
        String text = message() + line("DETAIL", 'D') + line("HINT", 'H') + line("QUERY", 'q') + line("CONTEXT", 'W');
        String state = fields.get('C');
        return new AdbcException(text, null, SqlErrors.status(state), state, 0, details);
    }

    private String line(String label, char code) {
        return fields.containsKey(code) ? "\n" + label + ": " + fields.get(code) : "";
    }
}
