package dev.pintail.ide.command;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The places in which commands work, as the user knows them. */
public final class Scopes {
    public static final String EDITOR = "code_editor";
    public static final String RESULTS = "results_viewer";
    public static final String CATALOG = "data_catalog";

    /** The global scope and those of the panes. The others belong to something that is only open for a while. */
    public static final List<String> MAIN = List.of(Command.GLOBAL, EDITOR, RESULTS, CATALOG);

    private Scopes() {}

    /** Those that have commands: the main ones, then the others by title. */
    public static List<String> of(CommandRegistry commands) {
        Set<String> scopes = new LinkedHashSet<>(MAIN);
        commands.all().stream()
                .map(Command::scope)
                .sorted(Comparator.comparing(Scopes::title))
                .forEach(scopes::add);
        return List.copyOf(scopes);
    }

    public static String title(String scope) {
        return switch (scope) {
            case Command.GLOBAL -> "Everywhere";
            case EDITOR -> "Editor";
            case RESULTS -> "Results";
            case CATALOG -> "Catalog";
            case "history_screen" -> "History";
            default ->
                Character.toUpperCase(scope.charAt(0)) + scope.substring(1).replace('_', ' ');
        };
    }
}
