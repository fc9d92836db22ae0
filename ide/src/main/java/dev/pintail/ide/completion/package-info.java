/** The list that floats at the editor's cursor and completes words. */
@NullMarked
package dev.pintail.ide.completion;

import org.jspecify.annotations.NullMarked;
