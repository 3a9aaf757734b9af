/** The files that the simulator writes and reads. */
@NullMarked
package org.panel2d.simulator.internal.trace;

import org.jspecify.annotations.NullMarked;
