/** Drag and drop within one JVM. Not API. */
@NullMarked
package org.panel2d.awt.internal.transfer;

import org.jspecify.annotations.NullMarked;
