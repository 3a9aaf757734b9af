/** Reading the files and words that people type. Not API. */
@NullMarked
package org.panel2d.internal.text;

import org.jspecify.annotations.NullMarked;
