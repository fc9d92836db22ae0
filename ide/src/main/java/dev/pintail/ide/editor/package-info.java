/** The query editor: its text, edits, undo history and pane. Offsets count UTF-16 units; columns count cells. */
@NullMarked
package dev.pintail.ide.editor;

import org.jspecify.annotations.NullMarked;
