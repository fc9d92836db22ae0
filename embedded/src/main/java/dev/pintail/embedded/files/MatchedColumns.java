package dev.pintail.embedded.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The columns of several files, matched by name in any letter case, in the order of their first appearance. */
final class MatchedColumns {
    /** Each holds every value of those before it. */
    private static final List<String> INTEGERS = List.of("TINYINT", "SMALLINT", "INTEGER", "BIGINT");

    private static final String NULL_TYPE = "\"NULL\"";

    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    private static final class Column {
        final String name;
        String type = NULL_TYPE;
        String typedIn = "";
        int files;

        Column(String name) {
            this.name = name;
        }
    }

    /** Takes a file's names, and returns the position of each among all. */
    List<Integer> add(Part part, List<String> names) throws IOException {
        int known = columns.size();
        List<Integer> found = new ArrayList<>();
        for (String name : names) {
            int position = positions.computeIfAbsent(ColumnNames.fold(name), unused -> columns.size());
            if (position == columns.size()) {
                columns.add(new Column(name));
            }
            columns.get(position).files++;
            found.add(position);
        }
        if (known > 0 && columns.size() == known + names.size()) {
            throw new IOException(part.label() + " has no column in common with "
                    + parts.get(0).label() + ": it has " + Notes.some(names));
        }
        parts.add(part);
        return found;
    }

    /** The same for the rows that DESCRIBE gives. A column has one type in all files, but for an integer's width. */
    void addTyped(Part part, List<List<String>> described) throws IOException {
        List<Integer> found =
                add(part, described.stream().map(row -> row.get(0)).toList());
        for (int i = 0; i < found.size(); i++) {
            Column column = columns.get(found.get(i));
            String type = described.get(i).get(1);
            boolean integers = INTEGERS.contains(type) && INTEGERS.contains(column.type);
            if (column.type.equals(NULL_TYPE) || (integers && INTEGERS.indexOf(type) > INTEGERS.indexOf(column.type))) {
                column.type = type;
                column.typedIn = part.label();
            } else if (!integers && !type.equals(column.type) && !type.equals(NULL_TYPE)) {
                throw new IOException("column " + SqlText.name(column.name) + " is " + column.type + " in "
                        + column.typedIn + " and " + type + " in " + part.label() + "; open the files one by one");
            }
        }
    }

    int size() {
        return columns.size();
    }

    String name(int position) {
        return columns.get(position).name;
    }

    String type(int position) {
        return columns.get(position).type;
    }

    void noteMissing(Notes notes) {
        for (Column column : columns) {
            if (column.files < parts.size()) {
                notes.add(column.name, "not in every file, so null in the rows of the others");
            }
        }
    }
}
