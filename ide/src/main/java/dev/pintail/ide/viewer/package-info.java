/** The overlay in which longer text is read: the help, a cell's value, an unexpected error. */
@NullMarked
package dev.pintail.ide.viewer;

import org.jspecify.annotations.NullMarked;
