/** Where output goes, and what every output format is given. */
@NullMarked
package dev.pintail.data.output;

import org.jspecify.annotations.NullMarked;
