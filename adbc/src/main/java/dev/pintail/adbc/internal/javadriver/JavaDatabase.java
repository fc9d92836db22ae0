package dev.pintail.adbc.internal.javadriver;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.internal.options.Secrets;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.adbc.core.AdbcException;

/** A Java driver's database. */
public final class JavaDatabase extends JavaObject<AdbcDatabase> implements ManagedDatabase {
    private final Map<String, Object> settings;

    private JavaDatabase(AdbcDatabase delegate, Map<String, Object> settings) {
        super(delegate);
        this.settings = settings;
    }

    public static ManagedDatabase open(AdbcDriver driver, Map<String, Object> options) throws AdbcException {
        try {
            AdbcDatabase database = driver.open(options);
            return database instanceof ManagedDatabase managed ? managed : new JavaDatabase(database, options);
        } catch (AdbcException e) {
            throw Secrets.hide(e, options);
        }
    }

    @Override
    public ManagedConnection connect(Map<String, ?> options) throws AdbcException {
        try {
            return configure(new JavaConnection(delegate.connect()), options);
        } catch (AdbcException e) {
            throw Secrets.hide(Secrets.hide(e, settings), options);
        }
    }

    private static ManagedConnection configure(JavaConnection connection, Map<String, ?> options) throws AdbcException {
        try {
            for (Map.Entry<String, ?> option : options.entrySet()) {
                connection.setOption(option.getKey(), option.getValue().getClass(), option.getValue());
            }
            return connection;
        } catch (AdbcException | RuntimeException e) {
            try (connection) {
                throw e;
            }
        }
    }
}
