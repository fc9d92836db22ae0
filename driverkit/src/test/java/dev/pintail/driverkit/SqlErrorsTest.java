package dev.pintail.driverkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlErrorsTest {
    @ParameterizedTest
    @CsvSource({
        "42P01,NOT_FOUND",
        "42S01,ALREADY_EXISTS",
        "42601,INVALID_ARGUMENT",
        "23505,INTEGRITY",
        "57014,CANCELLED",
        "08006,IO",
        "28P01,UNAUTHENTICATED",
        "S,UNKNOWN",
        ",UNKNOWN"
    })
    void theStatusFollowsTheSqlState(String sqlState, AdbcStatusCode status) {
        AdbcException failure = SqlErrors.translate(new SQLException("words", sqlState, 7), Map.of());
        assertThat(failure.getStatus()).isEqualTo(status);
        assertThat(failure.getSqlState()).isEqualTo(sqlState);
        assertThat(failure.getVendorCode()).isEqualTo(7);
    }

    @Test
    void aSecretIsHiddenAndItsCauseDropped() {
        SQLException quoting = new SQLException("no driver for jdbc:x://ann:hunter2@host");
        assertThat(SqlErrors.translate(quoting, Map.of("uri", "jdbc:x://ann:hunter2@host")))
                .hasMessage("no driver for jdbc:x://ann:****@host")
                .hasNoCause();
    }
}
