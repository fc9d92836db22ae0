package dev.pintail.adbc.internal.startup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import java.util.List;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    /** Fails when a new Jackson renames the field, which would otherwise show only as a slower start. */
    @Test
    void jsonDeserializersAreDeferredAndStillWork() throws Exception {
        WarmUp.deferJsonDeserializers();
        assertThat(DeserializationFeature.EAGER_DESERIALIZER_FETCH.enabledByDefault())
                .isFalse();
        Schema schema = new Schema(List.of(Field.nullable("a", ArrowType.Utf8.INSTANCE)));
        assertThat(Schema.fromJSON(schema.toJson())).isEqualTo(schema);
    }
}
