/** The adapter for any installed ADBC driver or connection profile. */
@NullMarked
package dev.pintail.anydriver;

import org.jspecify.annotations.NullMarked;
