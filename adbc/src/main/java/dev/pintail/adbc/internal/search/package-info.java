/** Finding drivers and profiles on this machine. */
@NullMarked
package dev.pintail.adbc.internal.search;

import org.jspecify.annotations.NullMarked;
