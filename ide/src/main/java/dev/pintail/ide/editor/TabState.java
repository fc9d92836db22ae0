package dev.pintail.ide.editor;

import dev.pintail.ide.work.Database;
import java.util.Optional;

/**
 * What it takes to bring a tab back. Any thread may read it, but only the UI thread may use the connection.
 *
 * @param name what the tab is called while it has no file; empty for the first free {@code Tab N}
 * @param unsaved whether the text differs from what was last opened or saved
 */
public record TabState(
        Document document,
        Selection selection,
        String name,
        Optional<FileLink> file,
        boolean unsaved,
        Database connection,
        boolean inSight) {}
