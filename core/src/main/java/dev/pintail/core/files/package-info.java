/** Where the user's own files are, and how they are made and told apart. */
@NullMarked
package dev.pintail.core.files;

import org.jspecify.annotations.NullMarked;
