/** Results that are kept to be read again, in any order. */
@NullMarked
package dev.pintail.data.store;

import org.jspecify.annotations.NullMarked;
