package dev.pintail.ide.files;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.tree.Entry;
import dev.pintail.ide.tree.Entry.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A file or a folder in a tree.
 *
 * @param bytes a file's size, or -1 if it cannot be read
 */
public record FileEntry(List<String> path, Path file, boolean folder, long bytes) implements Entry {
    private static final Pattern DATA =
            Pattern.compile("(?is).*\\.(?:(?:csv|tsv|json|jsonl|ndjson)(?:\\.gz|\\.zst)?|parquet)");

    /** Whether its name is that of a file which a query can name in the place of a table. */
    public boolean holdsData() {
        return !folder && DATA.matcher(name()).matches();
    }

    public boolean holdsSql() {
        return !folder && name().toLowerCase(Locale.ROOT).endsWith(".sql");
    }

    @Override
    public Shape shape() {
        return folder ? Shape.GROUP : Shape.LEAF;
    }

    @Override
    public String label() {
        return "";
    }

    @Override
    public String type() {
        return folder ? "folder" : bytes < 0 ? "cannot be read" : Quantities.size(bytes);
    }

    @Override
    public String comment() {
        return "";
    }

    @Override
    public String sqlName() {
        return "'" + file.toString().replace("'", "''") + "'";
    }
}
