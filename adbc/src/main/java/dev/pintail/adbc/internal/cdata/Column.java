package dev.pintail.adbc.internal.cdata;

import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/**
 * One node of an imported schema.
 *
 * @param field the field of its vector, whose type is the index type if it has a dictionary
 * @param sentType the type as the driver lays it out, which is narrower than the field's for small decimals
 */
record Column(
        Field field,
        ArrowType sentType,
        List<Column> children,
        @Nullable Column dictionary) {

    /** The field as a schema without vectors states it: one with a dictionary has the type of its values. */
    Field described() {
        Column values = dictionary == null ? this : dictionary;
        List<Field> described = new ArrayList<>();
        for (Column child : values.children) {
            described.add(child.described());
        }
        return new Field(
                field.getName(),
                PositionalFieldType.of(
                        field.isNullable(),
                        values.field.getType(),
                        field.getDictionary(),
                        field.getMetadata(),
                        described),
                described);
    }
}
