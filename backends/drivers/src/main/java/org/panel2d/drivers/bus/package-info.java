/** Commands and pixels on 4-wire SPI, 3-wire SPI, 8080 and I2C. Not API. */
@NullMarked
package org.panel2d.drivers.bus;

import org.jspecify.annotations.NullMarked;
