/** Questions that hold the keyboard until they are answered. */
@NullMarked
package dev.pintail.ide.dialog;

import org.jspecify.annotations.NullMarked;
