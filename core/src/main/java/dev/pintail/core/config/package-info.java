/** Where the user's settings are. */
@NullMarked
package dev.pintail.core.config;

import org.jspecify.annotations.NullMarked;
