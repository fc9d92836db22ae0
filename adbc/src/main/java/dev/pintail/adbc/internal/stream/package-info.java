/** What readers of Arrow batches share. */
@NullMarked
package dev.pintail.adbc.internal.stream;

import org.jspecify.annotations.NullMarked;
