package dev.pintail.flightsql.driver;

import dev.pintail.flightsql.rpc.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetSqlInfo;
import org.apache.arrow.flight.sql.impl.FlightSql.SqlInfo;
import org.apache.arrow.flight.sql.impl.FlightSql.SqlSupportedCaseSensitivity;
import org.jspecify.annotations.Nullable;

/** What a server tells of itself and its SQL. It need not tell anything. */
public final class ServerInfo {
    private static final Pattern NOT_FLIGHT = Pattern.compile("Method not found|unknown service|HTTP status code");

    private final Map<Integer, Object> values = new HashMap<>();

    /** Logs in and asks, so that a wrong address or wrong credentials show here. */
    ServerInfo(Commands commands) throws AdbcException {
        try (Operation operation = Operation.connecting(commands.session())) {
            operation.logIn();
            ask(commands, operation);
        }
    }

    private void ask(Commands commands, Operation operation) throws AdbcException {
        try {
            for (List<@Nullable Object> row : commands.rows(operation, CommandGetSqlInfo.getDefaultInstance())) {
                if (row.size() == 2 && row.get(0) instanceof Integer code && row.get(1) != null) {
                    values.put(code, row.get(1));
                }
            }
        } catch (AdbcException e) {
            if (NOT_FLIGHT.matcher(String.valueOf(e.getMessage())).find()) {
                throw AdbcException.io(commands.session().home() + " is not a Flight server: " + e.getMessage());
            }
            switch (e.getStatus()) {
                case IO, TIMEOUT, CANCELLED, UNAUTHENTICATED, UNAUTHORIZED -> throw e;
                default -> values.clear();
            }
        }
    }

    public String name() {
        return text(SqlInfo.FLIGHT_SQL_SERVER_NAME, "Flight SQL");
    }

    String version() {
        return text(SqlInfo.FLIGHT_SQL_SERVER_VERSION, "");
    }

    public String identifierQuote() {
        return text(SqlInfo.SQL_IDENTIFIER_QUOTE_CHAR, "\"");
    }

    public boolean foldsToLowerCase() {
        return number(SqlInfo.SQL_IDENTIFIER_CASE) == SqlSupportedCaseSensitivity.SQL_CASE_SENSITIVITY_LOWERCASE_VALUE;
    }

    boolean isReadOnly() {
        return values.get(SqlInfo.FLIGHT_SQL_SERVER_READ_ONLY_VALUE) instanceof Boolean flag && flag;
    }

    public boolean deniesTransactions() {
        return number(SqlInfo.FLIGHT_SQL_SERVER_TRANSACTION) == 0;
    }

    boolean promisesIngestInTransactions() {
        return values.get(SqlInfo.FLIGHT_SQL_SERVER_INGEST_TRANSACTIONS_SUPPORTED_VALUE) instanceof Boolean flag
                && flag;
    }

    public List<String> keywords() {
        return words(SqlInfo.SQL_KEYWORDS).toList();
    }

    public List<String> functions() {
        return Stream.of(
                        SqlInfo.SQL_NUMERIC_FUNCTIONS,
                        SqlInfo.SQL_STRING_FUNCTIONS,
                        SqlInfo.SQL_SYSTEM_FUNCTIONS,
                        SqlInfo.SQL_DATETIME_FUNCTIONS)
                .flatMap(this::words)
                .distinct()
                .toList();
    }

    private String text(SqlInfo code, String otherwise) {
        return values.get(code.getNumber()) instanceof String text ? text : otherwise;
    }

    /** Negative if the server does not say. */
    private long number(SqlInfo code) {
        return values.get(code.getNumber()) instanceof Number number ? number.longValue() : -1;
    }

    private Stream<String> words(SqlInfo code) {
        return values.get(code.getNumber()) instanceof List<?> words
                ? words.stream().filter(Objects::nonNull).map(Object::toString)
                : Stream.of();
    }
}
