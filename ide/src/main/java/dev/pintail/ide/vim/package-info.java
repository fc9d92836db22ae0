/** Vim's modal editing, on the editor's buffers. Only {@code VimKeys} knows of keys and panes; nothing here draws. */
@NullMarked
package dev.pintail.ide.vim;

import org.jspecify.annotations.NullMarked;
