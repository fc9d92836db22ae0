package dev.pintail.spi.internal;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** An Arrow schema as catalog columns. */
public final class ArrowColumns {
    private ArrowColumns() {}

    /** Drivers mark every field nullable by default, so only the opposite counts as knowledge. */
    public static List<CatalogNode> nodes(List<String> parent, Schema schema, Dialect dialect) {
        List<CatalogNode> nodes = new ArrayList<>();
        for (Field field : schema.getFields()) {
            String name = Objects.requireNonNullElse(field.getName(), "");
            List<String> path = new ArrayList<>(parent);
            path.add(name);
            CatalogNode node = CatalogNode.of(
                    CatalogNode.Kind.COLUMN, path, dialect.quote(name), typeName(field), ArrowTypeLabels.of(field));
            nodes.add(field.isNullable() ? node : node.withNullable(false));
        }
        return nodes;
    }

    /** The database's own name for the type if the driver passes it on, and otherwise Arrow's. */
    private static String typeName(Field field) {
        for (Map.Entry<String, String> entry : field.getMetadata().entrySet()) {
            if (entry.getKey().endsWith(":type") || entry.getKey().endsWith(":TYPE_NAME")) {
                return entry.getValue();
            }
        }
        ArrowType type = field.getType();
        return switch (type.getTypeID()) {
            case Int -> (((ArrowType.Int) type).getIsSigned() ? "Int" : "UInt") + ((ArrowType.Int) type).getBitWidth();
            case FloatingPoint ->
                switch (((ArrowType.FloatingPoint) type).getPrecision()) {
                    case HALF -> "Float16";
                    case SINGLE -> "Float32";
                    case DOUBLE -> "Float64";
                };
            default -> type.toString();
        };
    }
}
