/** Config files: where they are, what they say, and how they are changed. The TOML parser loads only if one exists. */
@NullMarked
package dev.pintail.core.config;

import org.jspecify.annotations.NullMarked;
