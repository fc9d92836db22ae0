package dev.pintail.cli;

import dev.pintail.adbc.internal.scratch.Sweep;
import dev.pintail.cli.console.Console;
import dev.pintail.core.connect.Adapters;

/** The entry point that the launcher starts. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Adapters adapters = EarlyStart.begin(args);
        Sweep sweep = Sweep.begin();
        int code = new Dispatcher(adapters, Console.system()).run(args);
        sweep.finish();
        System.exit(code);
    }
}
