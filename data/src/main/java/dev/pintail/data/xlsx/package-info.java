/** Excel workbooks as output. */
@NullMarked
package dev.pintail.data.xlsx;

import org.jspecify.annotations.NullMarked;
