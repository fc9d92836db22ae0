package dev.pintail.adbc.internal.cdata;

import org.apache.arrow.vector.types.pojo.Field;

/** Arrow's extension types, which a field names in its metadata. */
public final class Extensions {
    public static final String NAME = "ARROW:extension:name";
    public static final String PARAMETERS = "ARROW:extension:metadata";

    private Extensions() {}

    /** Empty for a plain type. */
    public static String nameOf(Field field) {
        return field.getMetadata().getOrDefault(NAME, "");
    }

    /** Empty if there are none. */
    public static String parametersOf(Field field) {
        return field.getMetadata().getOrDefault(PARAMETERS, "");
    }
}
