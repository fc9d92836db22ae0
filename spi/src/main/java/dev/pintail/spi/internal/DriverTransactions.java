package dev.pintail.spi.internal;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DriverConnection.DriverCall;
import dev.pintail.spi.Transactions;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.arrow.adbc.core.AdbcException;

/** Commit, rollback and manual mode on the user's ADBC connection, each noted in the {@code state} once it has worked. */
public record DriverTransactions(
        TransactionState state,
        BooleanSupplier open,
        DriverLanes lanes,
        Function<AdbcException, DatabaseException> translator)
        implements Transactions {
    @Override
    public void setManual(boolean manual) throws DatabaseException {
        inTurn(driver -> {
            if (manual != state.isManual()) {
                driver.setAutoCommit(!manual);
                state.setManual(manual);
            }
            return driver;
        });
    }

    @Override
    public void commit() throws DatabaseException {
        inTurn(driver -> {
            driver.commit();
            state.ended();
            return driver;
        });
    }

    @Override
    public void rollback() throws DatabaseException {
        inTurn(driver -> {
            driver.rollback();
            state.ended();
            return driver;
        });
    }

    @Override
    public boolean isOpen() {
        return open.getAsBoolean();
    }

    private void inTurn(DriverCall<?> call) throws DatabaseException {
        try {
            lanes.inTurn(call);
        } catch (AdbcException e) {
            throw translator.apply(e);
        }
    }
}
