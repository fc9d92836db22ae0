package dev.pintail.data.files;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.text.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.jspecify.annotations.Nullable;

/** The table from Arrow types to the forms in which a file holds every value and other programs can read it. */
final class ColumnForms {
    private static final int DECIMAL_DIGITS = 38;

    private static final Map<String, String> ORC_LACKS =
            Map.of("arrow.uuid", "UUIDs", "geoarrow.wkb", "geometries", "arrow.parquet.variant", "variants");

    private final FileKind target;
    /** Whether the file lacks the types that only Arrow has. */
    private final boolean portable;

    private final DictionaryProvider dictionaries;
    private final Consumer<String> notes;
    private final Set<String> noted = new LinkedHashSet<>();
    private final List<CategoryForm> categories = new ArrayList<>();

    ColumnForms(FileKind target, DictionaryProvider dictionaries, Consumer<String> notes) {
        this.target = target;
        this.portable = target != FileKind.ARROW;
        this.dictionaries = dictionaries;
        this.notes = notes;
    }

    /** Chooses from the result's first batch, which may be empty. */
    List<ColumnForm> of(List<FieldVector> columns) {
        return of(columns, null);
    }

    /** The forms that keep a dictionary, in the order of its id. */
    List<CategoryForm> categories() {
        return categories;
    }

    private List<ColumnForm> of(List<FieldVector> vectors, @Nullable String column) {
        List<String> given = new ArrayList<>();
        for (FieldVector vector : vectors) {
            String name = vector.getField().getName();
            given.add(name == null || (portable && name.isEmpty()) ? "column" + given.size() : name);
        }
        // Many readers of Parquet take names that differ in case for the same.
        List<String> names = UniqueNames.of(given, portable);
        List<ColumnForm> forms = new ArrayList<>();
        for (int i = 0; i < vectors.size(); i++) {
            Place place = new Place(names.get(i), column == null ? names.get(i) : column, column != null);
            forms.add(of(vectors.get(i), place));
        }
        return forms;
    }

    /** A field's name as written, and the column that it is or is nested in. */
    private record Place(String name, String column, boolean nested) {}

    private ColumnForm of(FieldVector vector, Place place) {
        DictionaryEncoding encoding = vector.getField().getDictionary();
        if (encoding == null) {
            return ofValues(vector, vector.getField().isNullable(), place);
        }
        FieldVector entries = dictionaries.lookup(encoding.getId()).getVector();
        if (!(entries.getField().getType() instanceof ArrowType.Utf8)
                || !extension(entries.getField()).isEmpty()) {
            return new DecodedForm(
                    encoding.getId(), ofValues(entries, vector.getField().isNullable(), place));
        }
        if (portable) {
            return new TextForm(
                    ColumnForm.leaf(place.name, vector.getField().isNullable(), ArrowType.Utf8.INSTANCE), false);
        }
        CategoryForm category = new CategoryForm(place.name, vector.getField(), categories.size());
        categories.add(category);
        return category;
    }

    private ColumnForm ofValues(FieldVector vector, boolean nullable, Place place) {
        String extension = extension(vector.getField());
        if (target == FileKind.ORC && ORC_LACKS.containsKey(extension)) {
            String what = ORC_LACKS.get(extension);
            return extension.endsWith("variant") ? json(place, what) : text(place, nullable, what);
        }
        return switch (extension) {
            case "arrow.bool8" -> new BooleanForm(ColumnForm.leaf(place.name, nullable, ArrowType.Bool.INSTANCE));
            case "hugeint", "uhugeint" -> {
                boolean signed = extension.equals("hugeint");
                Field decimal = ColumnForm.leaf(place.name, nullable, new ArrowType.Decimal(DECIMAL_DIGITS, 0, 128));
                yield WideIntegerForm.firstTooWide(vector, signed) < 0
                        ? new WideIntegerForm(decimal, signed, place.column)
                        : text(place, nullable, "integers of 39 digits");
            }
            case "bignum", "varint" -> text(place, nullable, "BIGNUM values");
            case "bit" -> text(place, nullable, "BIT values");
            case "time_tz" -> text(place, nullable, "times with a time zone");
            case "pintail.mixed" ->
                portable ? text(place, true, "values of mixed types") : ofStorage(vector, nullable, place, true);
            case "arrow.uuid", "arrow.json" -> ofStorage(vector, nullable, place, true);
            case "geoarrow.wkb" ->
                portable && place.nested
                        ? text(place, nullable, "nested geometries")
                        : ofStorage(vector, nullable, place, true);
            case "arrow.parquet.variant" ->
                portable && place.nested ? json(place, "nested variants") : ofStorage(vector, nullable, place, true);
            default -> ofStorage(vector, nullable, place, !portable);
        };
    }

    private ColumnForm ofStorage(FieldVector vector, boolean nullable, Place place, boolean keepExtension) {
        FieldVector storage = ColumnForm.storage(vector);
        ArrowType type = storage.getField().getType();
        String unfit = portable ? unfitForParquet(storage.getField()) : null;
        if (target == FileKind.ORC && type instanceof ArrowType.Time) {
            return text(place, nullable, "times of day");
        }
        if (unfit != null) {
            return text(place, nullable, unfit);
        }
        if (portable && type instanceof ArrowType.Utf8View) {
            return new TextForm(ColumnForm.leaf(place.name, nullable, ArrowType.Utf8.INSTANCE), false);
        }
        if (portable && type instanceof ArrowType.Union) {
            return json(place, "unions");
        }
        List<ColumnForm> children = of(storage.getChildrenFromFields(), place.column);
        Map<String, String> metadata = new HashMap<>(vector.getField().getMetadata());
        if (!keepExtension) {
            metadata.remove(Extensions.NAME);
            metadata.remove(Extensions.PARAMETERS);
        }
        boolean plainList = portable && type instanceof ArrowType.FixedSizeList;
        FieldType written = new FieldType(nullable, plainList ? ArrowType.List.INSTANCE : type, null, metadata);
        Field field = new Field(place.name, written, fields(children));
        if (target != FileKind.ORC && (type instanceof ArrowType.Date || type instanceof ArrowType.Timestamp)) {
            return new MomentForm(field, place.column, notes);
        }
        return plainList ? new PlainListForm(field, children.get(0)) : new SameForm(field, children);
    }

    /** What to call values that Parquet and ORC, or DuckDB as it reads them back, would change, or null. */
    private static @Nullable String unfitForParquet(Field field) {
        ArrowType type = field.getType();
        if (type instanceof ArrowType.Interval || type instanceof ArrowType.Duration) {
            return "intervals";
        }
        if (type instanceof ArrowType.Struct && field.getChildren().isEmpty()) {
            return "empty structs";
        }
        if (type instanceof ArrowType.FloatingPoint number && number.getPrecision() == FloatingPointPrecision.HALF) {
            return "16-bit floats";
        }
        if (type instanceof ArrowType.Decimal decimal
                && (decimal.getBitWidth() > 128
                        || decimal.getScale() < 0
                        || decimal.getScale() > decimal.getPrecision())) {
            return "DECIMAL(" + decimal.getPrecision() + "," + decimal.getScale() + ") values";
        }
        return switch (type.getTypeID()) {
            case BinaryView, ListView, LargeListView, RunEndEncoded -> "values of Arrow's " + type.getTypeID();
            default -> null;
        };
    }

    private ColumnForm text(Place place, boolean nullable, String what) {
        note(place, what, "text");
        return new TextForm(ColumnForm.leaf(place.name, nullable, ArrowType.Utf8.INSTANCE), false);
    }

    private ColumnForm json(Place place, String what) {
        note(place, what, "JSON");
        return new TextForm(ColumnForm.leaf(place.name, true, ArrowType.Utf8.INSTANCE), true);
    }

    private void note(Place place, String what, String form) {
        String note = "column \"" + place.column + "\": " + what + " are written as " + form + ", because "
                + target.label + " has no standard type that holds them exactly";
        if (noted.add(note)) {
            notes.accept(note);
        }
    }

    /** The extension's name; for one of DuckDB's opaque types, the type's. */
    private static String extension(Field field) {
        String name = Extensions.nameOf(field);
        String parameters = Extensions.parametersOf(field).toLowerCase(Locale.ROOT);
        if (name.equals("arrow.opaque") && parameters.contains("\"duckdb\"")) {
            for (String type : List.of("hugeint", "uhugeint", "bignum", "varint", "bit", "time_tz")) {
                if (parameters.contains('"' + type + '"')) {
                    return type;
                }
            }
        }
        return name;
    }

    static List<Field> fields(List<ColumnForm> forms) {
        List<Field> fields = new ArrayList<>();
        for (ColumnForm form : forms) {
            fields.add(form.field());
        }
        return fields;
    }
}
