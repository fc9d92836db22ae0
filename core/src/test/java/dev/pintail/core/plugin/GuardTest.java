package dev.pintail.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Cursor;
import java.lang.reflect.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
    /** A default method that a wrapper left out would hide the plug-in's own. The cursor's reader explains for itself. */
    @ParameterizedTest
    @ValueSource(
            classes = {
                GuardedAdapter.class,
                GuardedConnection.class,
                GuardedConnection.GuardedTransactions.class,
                GuardedCatalog.class,
                GuardedCursor.class
            })
    void everyMethodOfTheContractIsPassedOn(Class<?> wrapper) {
        assertThat(wrapper.getMethods())
                .filteredOn(Method::isDefault)
                .allMatch(method -> method.getDeclaringClass() == Cursor.class
                        && method.getName().equals("explain"));
    }
}
