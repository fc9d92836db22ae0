/** Arrow values as COPY rows and parameters, converted exactly or refused. */
@NullMarked
package dev.pintail.postgres.write;

import org.jspecify.annotations.NullMarked;
