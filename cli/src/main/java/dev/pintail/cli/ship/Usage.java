package dev.pintail.cli.ship;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One command, as its help describes it.
 *
 * @param word what follows {@code pintail}; two words for a command within another, which it comes after; empty for the IDE
 * @param adapterFlags those that the command takes from the adapters, whose spellings may repeat
 */
public record Usage(
        String word,
        String synopsis,
        String description,
        List<Argument> operands,
        List<Argument> flags,
        List<Argument> adapterFlags,
        String examples) {

    /** The flags to offer: each spelling once, and none like {@code -readonly}, which exist for other tools' sake. */
    List<Argument> offered() {
        Set<String> seen = new HashSet<>();
        List<Argument> offered = new ArrayList<>();
        for (Argument flag : flags) {
            offered.add(flag.withNames(flag.names().stream()
                    .filter(name -> (name.startsWith("--") || name.length() == 2) && seen.add(name))
                    .toList()));
        }
        // A letter means different things to different adapters.
        for (Argument flag : adapterFlags) {
            offered.add(flag.withNames(flag.names().stream()
                    .filter(name -> name.startsWith("--") && seen.add(name))
                    .toList()));
        }
        offered.removeIf(flag -> flag.names().isEmpty());
        return offered;
    }

    /** The words to offer for the first operand, such as the actions of {@code config}. */
    List<String> actions() {
        return operands.isEmpty() ? List.of() : operands.get(0).choices();
    }

    boolean takesPaths() {
        return operands.stream().anyMatch(Argument::takesPath);
    }

    String summary() {
        return Argument.firstSentence(description);
    }
}
