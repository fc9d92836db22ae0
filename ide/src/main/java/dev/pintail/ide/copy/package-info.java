/** "Copy to…": a table or a result on its way to another connection or a file. */
@NullMarked
package dev.pintail.ide.copy;

import org.jspecify.annotations.NullMarked;
