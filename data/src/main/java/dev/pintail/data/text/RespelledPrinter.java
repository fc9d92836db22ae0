package dev.pintail.data.text;

/** Dates or timestamps in a format of the user's. */
final class RespelledPrinter extends Printer {
    private final Printer usual;
    private final MomentFormat format;

    RespelledPrinter(Printer usual, MomentFormat format) {
        this.usual = usual;
        this.format = format;
    }

    @Override
    boolean isNull(int row) {
        return usual.isNull(row);
    }

    @Override
    void append(int row, Utf8Buffer out) {
        int start = out.length();
        usual.append(row, out);
        String text = format.apply(out.toString(start, out.length()));
        out.truncate(start);
        out.append(text);
    }
}
