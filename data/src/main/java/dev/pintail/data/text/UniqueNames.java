package dev.pintail.data.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Column names for formats that cannot repeat one. The first use of a name keeps it; later uses get {@code _1},
 * {@code _2} and so on, passing over every name that another column already has.
 */
public final class UniqueNames {
    private UniqueNames() {}

    public static List<String> of(List<String> names) {
        return of(names, false);
    }

    /** With {@code ignoreCase}, names that differ only in case count as repeats. */
    public static List<String> of(List<String> names, boolean ignoreCase) {
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            taken.add(key(name, ignoreCase));
        }
        Map<String, Integer> lastSuffix = new HashMap<>();
        List<String> unique = new ArrayList<>(names.size());
        for (String name : names) {
            String key = key(name, ignoreCase);
            Integer last = lastSuffix.putIfAbsent(key, 0);
            if (last == null) {
                unique.add(name);
                continue;
            }
            int suffix = last + 1;
            while (!taken.add(key + "_" + suffix)) {
                suffix++;
            }
            lastSuffix.put(key, suffix);
            unique.add(name + "_" + suffix);
        }
        return List.copyOf(unique);
    }

    private static String key(String name, boolean ignoreCase) {
        return ignoreCase ? name.toLowerCase(Locale.ROOT) : name;
    }
}
