package dev.pintail.data.parquet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.apache.arrow.vector.types.TimeUnit;

/** What stored values mean: the logical type of a schema element, and the converted type that older readers know. */
@FunctionalInterface
interface Annotation {
    Annotation NONE = element -> {};
    Annotation STRING = of(0, 1);
    Annotation MAP = of(1, 2);
    Annotation LIST = of(3, 3);
    Annotation DATE = of(6, 6);
    Annotation JSON = of(19, 12);
    Annotation ALWAYS_NULL = logical(11, new Thrift());
    Annotation UUID = logical(14, new Thrift());
    Annotation VARIANT = logical(16, new Thrift().i8(1, 1));

    void addTo(Thrift element);

    private static Annotation of(int converted, int logical) {
        return both(converted, logical, new Thrift());
    }

    private static Annotation both(int converted, int logical, Thrift parameters) {
        return element -> logical(logical, parameters).addTo(element.i32(6, converted));
    }

    private static Annotation logical(int logical, Thrift parameters) {
        return element -> element.struct(10, new Thrift().struct(logical, parameters));
    }

    static Annotation integer(int bits, boolean signed) {
        int converted = (signed ? 15 : 11) + Integer.numberOfTrailingZeros(bits / Byte.SIZE);
        return both(converted, 10, new Thrift().i8(1, bits).bool(2, signed));
    }

    static Annotation decimal(int precision, int scale) {
        return element -> logical(5, new Thrift().i32(1, scale).i32(2, precision))
                .addTo(element.i32(6, 5).i32(7, scale).i32(8, precision));
    }

    /** Seconds are stored as milliseconds. */
    static Annotation time(TimeUnit unit) {
        return temporal(7, 7, unit, false);
    }

    static Annotation timestamp(TimeUnit unit, boolean zoned) {
        return temporal(9, 8, unit, zoned);
    }

    private static Annotation temporal(int convertedMillis, int logical, TimeUnit unit, boolean zoned) {
        Thrift parameters = new Thrift().bool(1, zoned);
        return switch (unit) {
            case SECOND, MILLISECOND -> both(convertedMillis, logical, parameters.struct(2, new Thrift().empty(1)));
            case MICROSECOND -> both(convertedMillis + 1, logical, parameters.struct(2, new Thrift().empty(2)));
            case NANOSECOND -> logical(logical, parameters.struct(2, new Thrift().empty(3)));
        };
    }

    /** Takes the JSON parameters of GeoArrow's extension type. */
    static Annotation geometry(String geoArrow) {
        JsonNode given;
        try {
            given = new ObjectMapper().readTree(geoArrow);
        } catch (JsonProcessingException e) {
            throw new UnwritableValueException("its coordinate system is not valid JSON");
        }
        JsonNode system = given.path("crs");
        Thrift parameters = new Thrift();
        if (system.isTextual() || system.isObject()) {
            parameters.text(1, system.isTextual() ? system.asText() : system.toString());
        }
        int edges = List.of("spherical", "vincenty", "thomas", "andoyer", "karney")
                .indexOf(given.path("edges").asText());
        return edges < 0 ? logical(17, parameters) : logical(18, parameters.i32(2, edges));
    }
}
