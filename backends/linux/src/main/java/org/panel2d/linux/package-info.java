/** The ports of {@code io=linux}: the kernel's device files, called through the C library. */
@NullMarked
package org.panel2d.linux;

import org.jspecify.annotations.NullMarked;
