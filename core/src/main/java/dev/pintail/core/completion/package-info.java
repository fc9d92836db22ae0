/** Feeds completion: reads the catalog, keeps it between runs, and fetches what is asked for later. */
@NullMarked
package dev.pintail.core.completion;

import org.jspecify.annotations.NullMarked;
