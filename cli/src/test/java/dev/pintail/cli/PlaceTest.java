package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.connect.Place;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.ConnectRequest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** It is here because only this module has every adapter. Nothing connects. */
class PlaceTest {
    private static Place place(String adapter, ConnectRequest request) throws Exception {
        return Place.of(Destination.of(new ConnectionPlan(Adapters.installed().named(adapter), request)));
    }

    @Test
    void aDatabaseThatFlagsChoseIsNotTakenForOneWithTheSameTarget() throws Exception {
        Place memory = place("duckdb", ConnectRequest.of(List.of(":memory:")));
        ConnectRequest none = ConnectRequest.of(List.of());
        assertThat(memory.isSameAs(place("duckdb", none))).isTrue();
        assertThat(memory.isSameAs(place("sqlite", none))).isFalse();
        assertThat(memory.isSameAs(place("postgres", none.withOption("host", List.of("127.0.0.1")))))
                .isFalse();

        ConnectRequest shop = ConnectRequest.of(List.of("postgresql://127.0.0.1/shop"));
        Place typed = place("postgres", shop);
        assertThat(typed.isSameAs(place("postgres", shop.withOption("password", List.of("hunter2")))))
                .isTrue();
        assertThat(typed.isSameAs(place("postgres", shop.withOption("dbname", List.of("other")))))
                .isFalse();
    }
}
