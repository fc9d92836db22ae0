package dev.pintail.ide.input;

/** The numbers of an escape sequence: fields parted by semicolons, each with parts parted by colons. */
record Parameters(String text) {
    static final int ABSENT = -1;

    /** The number at that place, or {@link #ABSENT} where there is none or it is malformed. */
    int get(int field, int part) {
        String[] fields = text.split(";", -1);
        String[] parts = field < fields.length ? fields[field].split(":", -1) : new String[0];
        if (part >= parts.length || parts[part].isEmpty()) {
            return ABSENT;
        }
        try {
            return Math.max(ABSENT, Integer.parseInt(parts[part]));
        } catch (NumberFormatException malformed) {
            return ABSENT;
        }
    }
}
