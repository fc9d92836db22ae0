package dev.pintail.core.state;

import dev.pintail.core.files.PrivateFiles;
import dev.pintail.driverkit.SqliteLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * The SQLite file of saved state, or its stand-in in memory. The file is open only during a transaction, so each one
 * sees what another process has done to it since: replaced it, or moved it to a newer format. One thread at a time.
 */
final class StateFile implements AutoCloseable {
    static final String NAME = "state.sqlite";
    private static final int BUSY_MILLIS = 5_000;

    private final Consumer<String> notices;
    /** Null once the state is kept in memory. */
    private volatile @Nullable Path file;

    private @Nullable Connection memory;
    private boolean checked;

    StateFile(@Nullable Path folder, Consumer<String> notices) {
        this.file = folder == null ? null : folder.resolve(NAME);
        this.notices = notices;
    }

    boolean isInMemory() {
        return file == null;
    }

    /** Does all of the work or none. It is begun again on a new file if this one turns out to be damaged. */
    <T> T transact(Transaction.Work<T> work) throws IOException {
        try {
            SqliteLibrary.load();
            for (int attempt = 0; attempt < 2; attempt++) {
                Path path = file;
                Optional<T> answer = path == null ? Optional.empty() : attempt(path, work);
                if (answer.isPresent()) {
                    return answer.get();
                }
            }
            if (file != null) {
                throw new IOException(file + " is damaged each time that it is made");
            }
            return inMemory(work);
        } catch (SQLException | AdbcException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private <T> Optional<T> attempt(Path path, Transaction.Work<T> work) throws SQLException, IOException {
        PrivateFiles.create(path);
        Object identity = identityOf(path);
        try (Connection connection = connect(path.toUri().toASCIIString())) {
            Transaction transaction = new Transaction(connection);
            transaction.update("begin immediate");
            StateFormat.Verdict verdict = StateFormat.prepare(transaction, !checked);
            if (verdict == StateFormat.Verdict.USABLE) {
                checked = true;
                T answer = work.in(transaction);
                transaction.update("commit");
                return Optional.of(answer);
            } else if (verdict == StateFormat.Verdict.NEWER) {
                file = null;
                notices.accept("A newer Pintail wrote " + path
                        + ". It is left untouched, so this session's tabs and history will not be saved.");
                return Optional.empty();
            }
        } catch (SQLException e) {
            if (!meansDamage(e)) {
                throw e;
            }
        }
        // Another process that met the same damage may have put a new file there already.
        if (Files.exists(path) && identity.equals(identityOf(path))) {
            setAside(path);
        }
        return Optional.empty();
    }

    private static boolean meansDamage(SQLException failure) {
        int code = failure.getErrorCode() & 0xFF;
        return code == SQLiteErrorCode.SQLITE_CORRUPT.code
                || code == SQLiteErrorCode.SQLITE_NOTADB.code
                || String.valueOf(failure.getMessage()).contains("unsupported file format");
    }

    private static Object identityOf(Path path) throws IOException {
        BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
        return Objects.requireNonNullElse(facts.fileKey(), facts.creationTime());
    }

    private void setAside(Path path) throws IOException {
        Path aside = path.resolveSibling(NAME + ".damaged");
        for (int number = 2; Files.exists(aside); number++) {
            aside = path.resolveSibling(NAME + ".damaged-" + number);
        }
        Files.move(path, aside);
        notices.accept("The saved tabs and history were damaged, so Pintail has started them afresh. The old file is "
                + aside);
    }

    private <T> T inMemory(Transaction.Work<T> work) throws SQLException, IOException {
        if (memory == null) {
            memory = connect(":memory:");
            StateFormat.prepare(new Transaction(memory), false);
        }
        return work.in(new Transaction(memory));
    }

    private static Connection connect(String name) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        // SQLite must not make the file: it would be readable by everyone.
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        return config.createConnection("jdbc:sqlite:" + name);
    }

    @Override
    public void close() throws IOException {
        try {
            if (memory != null) {
                memory.close();
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
