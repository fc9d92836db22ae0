package dev.pintail.data.text;

import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;

/** <code>{'a': 1}</code>, or {@code (1, 2)} when the fields have the names that DuckDB gives to those of a tuple. */
final class StructPrinter extends Printer {
    private final List<Printer> fields = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<byte[]> jsonKeys = new ArrayList<>();
    private final boolean tuple;

    StructPrinter(FieldVector vector, DictionaryProvider dictionaries) {
        super(vector);
        boolean numbered = true;
        for (FieldVector child : vector.getChildrenFromFields()) {
            fields.add(Printers.of(child, dictionaries));
            names.add(child.getName());
            numbered &= child.getName().equals("element" + names.size());
        }
        tuple = numbered && !fields.isEmpty();
    }

    @Override
    void append(int row, Utf8Buffer out) {
        out.append(tuple ? '(' : '{');
        for (int i = 0; i < fields.size(); i++) {
            if (i > 0) {
                out.append(", ");
            }
            if (!tuple) {
                int start = out.length();
                out.append(names.get(i));
                ElementQuoting.quote(out, start);
                out.append(": ");
            }
            fields.get(i).appendElement(row, out);
        }
        out.append(!tuple ? "}" : fields.size() == 1 ? ",)" : ")");
    }

    @Override
    void appendJson(int row, Utf8Buffer out) {
        if (jsonKeys.size() < names.size()) {
            for (String name : UniqueNames.of(names)) {
                jsonKeys.add(JsonText.key(name));
            }
        }
        out.append('{');
        for (int i = 0; i < fields.size(); i++) {
            if (i > 0) {
                out.append(',');
            }
            out.append(jsonKeys.get(i));
            fields.get(i).appendJsonOrNull(row, out);
        }
        out.append('}');
    }

    @Override
    boolean isNested() {
        return true;
    }
}
