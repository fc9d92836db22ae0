/** The list of output formats, with the writer and the settings of each. */
@NullMarked
package dev.pintail.data.format;

import org.jspecify.annotations.NullMarked;
