package dev.pintail.data.text;

import java.util.List;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;

/** <code>{a=1, b=2}</code>; in JSON an object named by the text of the keys. */
final class MapPrinter extends SequencePrinter {
    private final Printer keys;
    private final Printer values;

    MapPrinter(FieldVector vector, DictionaryProvider dictionaries) {
        super(vector, '{', '}');
        List<FieldVector> entry = vector.getChildrenFromFields().get(0).getChildrenFromFields();
        keys = Printers.of(entry.get(0), dictionaries);
        values = Printers.of(entry.get(1), dictionaries);
    }

    @Override
    void appendItem(int index, Utf8Buffer out) {
        keys.appendElement(index, out);
        out.append('=');
        values.appendElement(index, out);
    }

    @Override
    void appendJsonItem(int index, Utf8Buffer out) {
        out.append('"');
        int start = out.length();
        if (keys.isNull(index)) {
            out.append("NULL");
        } else {
            keys.append(index, out);
        }
        JsonText.escape(out, start);
        out.append("\":");
        values.appendJsonOrNull(index, out);
    }
}
