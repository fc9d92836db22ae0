/** What the text formats share: turning a stream of batches into rows of bytes, in order and in bounded memory. */
@NullMarked
package dev.pintail.data.rows;

import org.jspecify.annotations.NullMarked;
