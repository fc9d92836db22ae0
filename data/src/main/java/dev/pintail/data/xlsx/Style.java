package dev.pintail.data.xlsx;

/** How a cell is shown. Text has the format {@code @}, so that it stays text when someone edits it. */
enum Style {
    GENERAL(0, "General"),
    HEADER(49, "@"),
    TEXT(49, "@"),
    DATE(164, "yyyy\\-mm\\-dd"),
    TIME(165, "hh:mm:ss"),
    FINE_TIME(166, "hh:mm:ss.000"),
    TIMESTAMP(167, "yyyy\\-mm\\-dd\\ hh:mm:ss"),
    FINE_TIMESTAMP(168, "yyyy\\-mm\\-dd\\ hh:mm:ss.000"),
    WHOLE(1, "0");

    /** Lower numbers are Excel's own formats. */
    private static final int FIRST_CUSTOM = 164;

    private final int formatId;
    private final String format;

    Style(int formatId, String format) {
        this.formatId = formatId;
        this.format = format;
    }

    @SuppressWarnings("EnumOrdinal") // The styles are written in this order.
    int index() {
        return ordinal();
    }

    static String sheet() {
        StringBuilder formats = new StringBuilder();
        StringBuilder cells = new StringBuilder();
        for (Style style : values()) {
            if (style.formatId >= FIRST_CUSTOM) {
                formats.append("<numFmt numFmtId=\"" + style.formatId + "\" formatCode=\"" + style.format + "\"/>");
            }
            cells.append("<xf numFmtId=\"" + style.formatId + "\" fontId=\"" + (style == HEADER ? 1 : 0)
                    + "\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\"/>");
        }
        return "<styleSheet xmlns=\"" + WorkbookWriter.MAIN + "\"><numFmts>" + formats + """
                </numFmts><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
                <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
                <fills count="2"><fill><patternFill patternType="none"/></fill>\
                <fill><patternFill patternType="gray125"/></fill></fills>\
                <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
                <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
                <cellXfs>""" + cells + """
                </cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>\
                </styleSheet>""";
    }
}
