/** One driver for each family of controllers. Not API. */
@NullMarked
package org.panel2d.drivers.chip;

import org.jspecify.annotations.NullMarked;
