package dev.pintail.ide.chart;

/** What the numbers along an axis stand for. Dates and times are seconds since 1970 or since midnight. */
public enum Scale {
    REAL,
    WHOLE,
    /** Whole numbers that are not grouped, such as years. */
    LABEL,
    DATE,
    TIMESTAMP,
    TIME;

    public boolean isTime() {
        return this == DATE || this == TIMESTAMP || this == TIME;
    }
}
