/** Choosing a database to connect to, and naming it for a later run. */
@NullMarked
package dev.pintail.ide.connect;

import org.jspecify.annotations.NullMarked;
