/** The PostgreSQL adapter: flags, catalog and type labels on top of the driver in {@code driver}. */
@NullMarked
package dev.pintail.postgres;

import org.jspecify.annotations.NullMarked;
