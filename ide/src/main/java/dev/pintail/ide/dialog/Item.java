package dev.pintail.ide.dialog;

/**
 * One row of a {@link Picker}.
 *
 * @param detail shown at the right
 * @param searched more text in which typed words are looked for, such as a query's SQL
 */
public record Item<T>(String label, String detail, String searched, T value) {
    public Item(String label, String detail, T value) {
        this(label, detail, "", value);
    }
}
