package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.spi.DatabaseException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgresql://ann:hunter2@db:5433/shop?sslmode=require | shop@db:5433
            postgresql:///shop                                    | shop
            postgresql://                                         | default
            postgresql:///shop?host=db                            | shop@db
            grpc://lake:31337                                     | lake:31337
            data/sales.csv                                        | sales.csv
            """)
    void namesTheDatabaseBriefly(String target, String name) throws DatabaseException {
        assertThat(ConnectionPlan.of(List.of(target)).targetName()).isEqualTo(name);
    }

    @Test
    void optionsComeFirst() throws DatabaseException {
        ConnectionPlan plan = ConnectionPlan.of(List.of("postgresql://db/shop"));
        assertThat(new ConnectionPlan(plan.adapter(), plan.request().withOption("host", List.of("live"))).targetName())
                .isEqualTo("shop@live");
    }
}
