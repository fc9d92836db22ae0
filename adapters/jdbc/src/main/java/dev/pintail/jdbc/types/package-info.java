/** The type tables between JDBC and Arrow, and what they must know of each vendor. */
@NullMarked
package dev.pintail.jdbc.types;

import org.jspecify.annotations.NullMarked;
