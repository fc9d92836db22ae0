/** The tree of the folder that {@code --show-files} names. */
@NullMarked
package dev.pintail.ide.files;

import org.jspecify.annotations.NullMarked;
