/** Programs that the interop tests start. */
@NullMarked
package dev.pintail.interop;

import org.jspecify.annotations.NullMarked;
