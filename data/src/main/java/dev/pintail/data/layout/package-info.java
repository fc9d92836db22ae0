/** Results laid out for people to read: table, markdown and vertical. */
@NullMarked
package dev.pintail.data.layout;

import org.jspecify.annotations.NullMarked;
