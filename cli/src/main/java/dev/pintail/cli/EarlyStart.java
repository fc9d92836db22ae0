package dev.pintail.cli;

import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.Adapter;
import java.util.List;

/** Starts loading the adapter that a command line probably needs while it is being parsed. A wrong guess is harmless. */
final class EarlyStart {
    private EarlyStart() {}

    static void begin(Adapters adapters, String[] args) {
        if (List.of(args).contains("--help")
                || List.of(args).contains("--version")
                || List.of(args).contains("--driver")
                || List.of(args).contains("-P")) {
            return;
        }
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
