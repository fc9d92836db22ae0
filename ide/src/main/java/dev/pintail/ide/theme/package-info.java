/** Named styles, and the colours that a theme gives them. */
@NullMarked
package dev.pintail.ide.theme;

import org.jspecify.annotations.NullMarked;
