/** Keeps Java's text working on a system without fonts. */
@NullMarked
package org.panel2d.fonts.internal;

import org.jspecify.annotations.NullMarked;
