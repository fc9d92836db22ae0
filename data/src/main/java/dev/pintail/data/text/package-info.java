/** The text of Arrow values, and text made safe for a terminal. */
@NullMarked
package dev.pintail.data.text;

import org.jspecify.annotations.NullMarked;
