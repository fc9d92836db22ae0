/** The bundled DuckDB, and the cache into which native libraries are unpacked. */
@NullMarked
package dev.pintail.embedded;

import org.jspecify.annotations.NullMarked;
