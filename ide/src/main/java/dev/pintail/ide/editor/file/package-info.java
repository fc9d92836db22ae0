/** Opens and saves the files of tabs, and hands their text to another editor. */
@NullMarked
package dev.pintail.ide.editor.file;

import org.jspecify.annotations.NullMarked;
