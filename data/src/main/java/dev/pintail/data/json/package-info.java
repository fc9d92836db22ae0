/** JSON and JSON Lines output. */
@NullMarked
package dev.pintail.data.json;

import org.jspecify.annotations.NullMarked;
