package dev.pintail.adbc.metadata;

import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** A column with its Arrow type, or a part of a nested one. */
public record TableField(
        String name, ArrowType type, boolean nullable, Map<String, String> metadata, List<TableField> children) {
    /** Copies the metadata and the children. */
    public TableField {
        metadata = Map.copyOf(metadata);
        children = List.copyOf(children);
    }

    static List<TableField> of(List<Field> fields) {
        return fields.stream()
                .map(field -> new TableField(
                        field.getName(),
                        field.getType(),
                        field.isNullable(),
                        field.getMetadata(),
                        of(field.getChildren())))
                .toList();
    }
}
