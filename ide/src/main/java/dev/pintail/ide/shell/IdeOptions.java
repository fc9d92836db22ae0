package dev.pintail.ide.shell;

import dev.pintail.ide.work.Destination;

/**
 * What the IDE opens.
 *
 * @param initialSql the editor's text at the start; it is not run
 */
public record IdeOptions(Destination destination, String initialSql, Settings settings) {}
