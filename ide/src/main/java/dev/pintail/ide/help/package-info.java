/** The list of keys behind F1. */
@NullMarked
package dev.pintail.ide.help;

import org.jspecify.annotations.NullMarked;
