/** Lays SQL out: text is cut into atoms, the atoms get their roles and nest, and lines break where the nesting is loosest. */
@NullMarked
package dev.pintail.sql.format;

import org.jspecify.annotations.NullMarked;
