/** The keymap editor. */
@NullMarked
package dev.pintail.ide.keys;

import org.jspecify.annotations.NullMarked;
