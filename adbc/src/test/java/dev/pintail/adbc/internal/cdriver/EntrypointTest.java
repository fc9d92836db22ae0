package dev.pintail.adbc.internal.cdriver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntrypointTest {
    @ParameterizedTest
    @CsvSource({
        "/a.b/libadbc_driver_postgresql.so.1, AdbcDriverPostgresqlInit",
        "C:\\x\\acme-db.dll, AdbcAcmeDbInit",
        "sqlite, AdbcSqliteInit",
        "lib.so, AdbcInit"
    })
    void followsFromTheFileName(String library, String symbol) {
        assertThat(Entrypoint.derive(library)).isEqualTo(symbol);
    }
}
