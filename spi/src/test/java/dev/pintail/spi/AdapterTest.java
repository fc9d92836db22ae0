package dev.pintail.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdapterTest {
    private static final Adapter PLAIN = new Adapter() {
        @Override
        public String name() {
            return "x";
        }

        @Override
        public Connection connect(ConnectRequest request) throws DatabaseException {
            throw new DatabaseException(DatabaseException.Kind.CONNECTION, "there is no database");
        }
    };

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            db://ann:hunter2@host:5/sales                      => db://host:5/sales
            db://ann:hu@nt/er?2=x@host/sales                   => db://host/sales
            db://hunter2@host/sales?pin=hunter2&schema=s       => db://host/sales schema=s
            db://host/sales?pin=a@hunter2                      => db://host/sales
            db://host;databaseName=d;pwd={a;db=hunter2}        => db://host databaseName=d
            host=h pin='a host=hunter2' dbname=d               => host=h dbname=d
            postgres:dbname=d pin=hunter2                      => postgres: dbname=d
            pin=a@hunter2 host=h                               => host=h
            jdbc:oracle:thin:ann/hunter2@host:1521/s           => host:1521/s
            """)
    void theDefaultIdKeepsThePlaceAndDropsTheRest(String target, String place) throws Exception {
        assertThat(PLAIN.connectionId(ConnectRequest.of(List.of(target)))).contains("x " + place);
    }

    @Test
    void filesHaveOneIdHoweverTheyAreSpelled() throws Exception {
        assertThat(PLAIN.connectionId(ConnectRequest.of(List.of("pom.xml", "new.db"))))
                .isEqualTo(PLAIN.connectionId(ConnectRequest.of(List.of(
                        "./new.db", Path.of("src/../pom.xml").toAbsolutePath().toString()))));
        assertThat(PLAIN.connectionId(ConnectRequest.of(List.of(":memory:")))).isEmpty();
    }

    @Test
    void onlyAPathOptionExpandsTheTilde() {
        ConnectRequest request = ConnectRequest.of(List.of()).withOption("o", List.of("~/x", "~ann/x"));
        assertThat(request.list(Option.of(Option.Kind.PATH, "o", "")))
                .containsExactly(System.getenv("HOME") + "/x", "~ann/x");
        assertThat(request.list(Option.of(Option.Kind.LIST, "o", ""))).containsExactly("~/x", "~ann/x");
    }
}
