package dev.pintail.embedded.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A file's column names as DuckDB needs them: none empty, and no two the same but for letter case. */
final class ColumnNames {
    static final int MOST_COLUMNS = 20_000;

    private ColumnNames() {}

    static List<String> of(List<String> written, Notes notes) {
        Set<String> reserved = new HashSet<>();
        for (String name : written) {
            reserved.add(fold(name));
        }
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String name : written) {
            String base = name.isEmpty() ? "column" + names.size() : name.replace('\0', ' ');
            String unique = base;
            int suffix = 0;
            while ((!unique.equals(name) && reserved.contains(fold(unique))) || !taken.add(fold(unique))) {
                unique = base + "_" + ++suffix;
            }
            if (suffix > 0 && !name.isEmpty()) {
                notes.add(unique, "renamed, because the name occurs more than once");
            }
            names.add(unique);
        }
        return names;
    }

    static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
