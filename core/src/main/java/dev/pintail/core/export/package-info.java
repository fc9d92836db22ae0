/** Results that have been fetched, on their way to a file or to text. */
@NullMarked
package dev.pintail.core.export;

import org.jspecify.annotations.NullMarked;
