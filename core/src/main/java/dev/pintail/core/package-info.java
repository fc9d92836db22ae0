/** What both front ends do. {@link dev.pintail.core.Session} is the way in. */
@NullMarked
package dev.pintail.core;

import org.jspecify.annotations.NullMarked;
