/** Finding objects in a catalog by the names that a user types. */
@NullMarked
package dev.pintail.core.catalog;

import org.jspecify.annotations.NullMarked;
