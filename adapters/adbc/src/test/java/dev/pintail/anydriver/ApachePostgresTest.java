package dev.pintail.anydriver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.junit.jupiter.api.Test;

class ApachePostgresTest {
    private static Field money(ArrowType sentAs) {
        return new Field("price", new FieldType(true, sentAs, null, Map.of("POSTGRESQL:type", "money")), List.of());
    }

    /** The bundled driver names the type in the same way, and gives the server's text. */
    @Test
    void onlyMoneyThatComesAsAnIntegerIsSaidToBeInCoins() {
        assertThat(ApachePostgres.caveat(money(new ArrowType.Int(64, true))).orElseThrow())
                .contains("smallest unit");
        assertThat(ApachePostgres.caveat(money(ArrowType.Utf8.INSTANCE))).isEmpty();
    }
}
