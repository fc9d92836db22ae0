/** What a database calls things, indexed so that a few typed letters find them. */
@NullMarked
package dev.pintail.sql.vocabulary;

import org.jspecify.annotations.NullMarked;
