/** A tree that loads as it opens and can be filtered, for the catalog and the files. UI thread only unless it says otherwise. */
@NullMarked
package dev.pintail.ide.tree;

import org.jspecify.annotations.NullMarked;
