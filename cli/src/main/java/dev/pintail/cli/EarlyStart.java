package dev.pintail.cli;

import dev.pintail.adbc.internal.startup.WarmUp;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.Adapter;
import java.util.List;

/** Starts loading the adapter that a command line probably needs while it is being parsed. A wrong guess is harmless. */
final class EarlyStart {
    private EarlyStart() {}

    /** Returns the installed adapters. */
    static Adapters begin(String[] args) {
        List<String> words = List.of(args);
        boolean connects = !words.contains("--help") && !words.contains("--version");
        if (connects) {
            WarmUp.startArrow();
        }
        Adapters adapters = Adapters.installed();
        if (connects && !words.contains("--driver") && !words.contains("-P")) {
            warmUpAdapter(adapters, args);
        }
        return adapters;
    }

    private static void warmUpAdapter(Adapters adapters, String[] args) {
        int first = args.length > 0
                        && List.of("query", "copy", "catalog", "describe", "complete", "info")
                                .contains(args[0])
                ? 1
                : 0;
        boolean named = first < args.length && !args[first].startsWith("-");
        int flag = Math.max(List.of(args).indexOf("-a"), List.of(args).indexOf("--adapter"));
        for (Adapter adapter : adapters.all()) {
            if ((flag >= 0 && flag + 1 < args.length)
                    ? adapter.name().equalsIgnoreCase(args[flag + 1])
                    : adapter.recognizes(named ? args[first] : Adapters.IN_MEMORY)) {
                adapter.warmUp();
                return;
            }
        }
    }
}
