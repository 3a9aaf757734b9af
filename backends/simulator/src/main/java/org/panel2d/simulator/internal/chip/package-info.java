/**
 * Models of the controllers, written from their datasheets. They share no code with the drivers.
 */
@NullMarked
package org.panel2d.simulator.internal.chip;

import org.jspecify.annotations.NullMarked;
