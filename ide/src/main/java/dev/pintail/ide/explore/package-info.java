/** Work on the whole of a result in the grid: sorting, filtering, searching and adding up. */
@NullMarked
package dev.pintail.ide.explore;

import org.jspecify.annotations.NullMarked;
