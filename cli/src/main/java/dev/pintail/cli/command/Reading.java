package dev.pintail.cli.command;

import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command line as it reads if it is meant for one adapter. Adapters may give a flag different meanings, so that the
 * word after {@code -u} is a target for one and a user name for another. The reading that agrees with itself is parsed.
 */
final class Reading {
    final AdapterFlags flags;
    final List<String> targets = new ArrayList<>();

    /** The flags that only other adapters have. */
    final List<String> foreign = new ArrayList<>();

    /** The command's own flags by their longest names, each with its last value. */
    final Map<String, String> given = new HashMap<>();

    @Nullable
    String namedAdapter;

    boolean implied;
    boolean wantsHelp;

    private final Map<String, OptionSpec> own;
    private final List<AdapterFlags> all;

    private Reading(AdapterFlags flags, List<AdapterFlags> all, Map<String, OptionSpec> own, List<String> args) {
        this.flags = flags;
        this.all = all;
        this.own = own;
        for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            if (arg.equals("--")) {
                rest.forEachRemaining(targets::add);
            } else if (arg.startsWith("-") && arg.length() > 1) {
                readFlag(arg, rest);
            } else {
                targets.add(arg);
            }
        }
    }

    /** The adapter that a flag names or implies. */
    @Nullable
    String chosenAdapter() {
        return namedAdapter == null && implied ? flags.adapter.name() : namedAdapter;
    }

    /** The reading for the adapter of that name. */
    Reading as(String adapter, List<String> args) {
        for (AdapterFlags other : all) {
            if (other.adapter.name().equals(adapter)) {
                return new Reading(other, all, own, args);
            }
        }
        return this;
    }

    /** The best reading; of equally good ones, that with the fewest targets. There is at least one adapter. */
    static Reading best(Adapters adapters, List<AdapterFlags> all, Map<String, OptionSpec> own, List<String> args) {
        Reading best = null;
        int bestRank = Integer.MAX_VALUE;
        List<String> asked = null;
        String opener = "";
        for (AdapterFlags flags : all) {
            Reading reading = new Reading(flags, all, own, args);
            if (!reading.targets.equals(asked)) {
                asked = reading.targets;
                opener = adapters.recognizing(asked)
                        .map(adapter -> adapter.name())
                        .orElse("");
            }
            int rank = reading.rank(opener);
            if (best == null || rank < bestRank || (rank == bestRank && reading.targets.size() < best.targets.size())) {
                best = reading;
                bestRank = rank;
            }
        }
        if (best == null) {
            throw new IllegalStateException("no adapter is installed");
        }
        return best;
    }

    /** Lower is better. The last three lead to an error, which the best of them words. */
    private int rank(String opener) {
        String name = flags.adapter.name();
        boolean opens = namedAdapter == null && name.equals(opener);
        if (name.equalsIgnoreCase(namedAdapter)) {
            return 0;
        } else if (opens && foreign.isEmpty() && !targets.isEmpty()) {
            return 1;
        } else if (implied && namedAdapter == null) {
            return foreign.isEmpty() ? 2 : 4;
        } else if (opens) {
            return foreign.isEmpty() ? 3 : 5;
        }
        return foreign.isEmpty() ? 6 : 7;
    }

    private void readFlag(String arg, Iterator<String> rest) {
        int equals = arg.indexOf('=');
        String name = equals < 0 ? arg : arg.substring(0, equals);
        if (isKnown(name)) {
            if (takesValue(name)) {
                take(name, equals < 0 ? next(rest) : arg.substring(equals + 1));
            }
            return;
        }
        for (int i = 1; i < arg.length() && isKnown("-" + arg.charAt(i)); i++) {
            String letter = "-" + arg.charAt(i);
            if (takesValue(letter)) {
                take(
                        letter,
                        i + 1 == arg.length()
                                ? next(rest)
                                : arg.substring(i + 1).replaceFirst("^=", ""));
                return;
            }
        }
    }

    private static String next(Iterator<String> rest) {
        return rest.hasNext() ? rest.next() : "";
    }

    private void take(String flag, String value) {
        OptionSpec commands = own.get(flag);
        if (commands != null) {
            given.put(commands.longestName(), value);
        }
        if (flag.equals("-a") || flag.equals("--adapter")) {
            namedAdapter = value;
        }
    }

    private boolean isKnown(String flag) {
        return own.containsKey(flag) || anyAdapters(flag) != null;
    }

    /** Notes a known flag as met. */
    private boolean takesValue(String flag) {
        OptionSpec commands = own.get(flag);
        if (commands != null) {
            wantsHelp |= flag.equals("--help");
            given.put(commands.longestName(), "");
            return commands.arity().min() > 0;
        }
        Option option = flags.bySpelling.get(flag);
        if (option == null) {
            foreign.add(flag);
            option = anyAdapters(flag);
        } else {
            implied |= option.impliesAdapter();
        }
        return option != null && option.kind() != Option.Kind.FLAG;
    }

    private @Nullable Option anyAdapters(String flag) {
        for (AdapterFlags other : all) {
            if (other.bySpelling.containsKey(flag)) {
                return other.bySpelling.get(flag);
            }
        }
        return null;
    }
}
