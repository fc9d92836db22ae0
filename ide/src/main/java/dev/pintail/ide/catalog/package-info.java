/** The tree of databases, schemas, relations and columns. */
@NullMarked
package dev.pintail.ide.catalog;

import org.jspecify.annotations.NullMarked;
