/** Makes the JDK take another toolkit than X11's. Not API. */
@NullMarked
package org.panel2d.awt.internal.jdk;

import org.jspecify.annotations.NullMarked;
