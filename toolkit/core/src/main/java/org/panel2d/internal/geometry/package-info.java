/** Where the pixels of a picture lie on a glass. Not API. */
@NullMarked
package org.panel2d.internal.geometry;

import org.jspecify.annotations.NullMarked;
