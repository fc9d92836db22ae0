package dev.pintail.core.copy;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.Recast;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.jspecify.annotations.Nullable;

/**
 * One column on its way.
 *
 * @param field as it is written
 * @param change null if the source's buffers are written as they are
 */
record CopyColumn(String sourceType, Field field, Recast.@Nullable Change change) {
    /** This column as another flat type. It keeps its place in the key, and forgets what it was. */
    CopyColumn as(ArrowType type, Recast.Change how) {
        String place = field.getMetadata().get(IngestPlan.PRIMARY_KEY);
        Map<String, String> metadata = place == null ? Map.of() : Map.of(IngestPlan.PRIMARY_KEY, place);
        FieldType written = new FieldType(field.isNullable(), type, null, metadata);
        return new CopyColumn(sourceType, new Field(field.getName(), written, List.of()), how);
    }

    String name() {
        return field.getName();
    }

    String extension() {
        return Extensions.nameOf(field);
    }
}
