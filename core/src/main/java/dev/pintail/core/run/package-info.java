/** The one path by which statements reach a database and their rows reach a sink. */
@NullMarked
package dev.pintail.core.run;

import org.jspecify.annotations.NullMarked;
