/** Find, replace and go to line. */
@NullMarked
package dev.pintail.ide.editor.find;

import org.jspecify.annotations.NullMarked;
