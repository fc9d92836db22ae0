package dev.pintail.data.text;

import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;

/** {@code [1, 2]} */
final class ListPrinter extends SequencePrinter {
    final Printer items;
    /** DuckDB leaves JSON unquoted in a list, though not in a fixed-size array, a struct or a map. */
    private final boolean verbatim;

    ListPrinter(FieldVector vector, DictionaryProvider dictionaries) {
        super(vector, '[', ']');
        items = Printers.of(vector.getChildrenFromFields().get(0), dictionaries);
        verbatim =
                items instanceof BytesPrinter.Json && !(vector.getField().getType() instanceof ArrowType.FixedSizeList);
    }

    @Override
    void appendItem(int index, Utf8Buffer out) {
        if (verbatim && !items.isNull(index)) {
            items.append(index, out);
        } else {
            items.appendElement(index, out);
        }
    }

    @Override
    void appendJsonItem(int index, Utf8Buffer out) {
        items.appendJsonOrNull(index, out);
    }
}
