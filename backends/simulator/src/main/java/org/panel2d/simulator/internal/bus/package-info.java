/** Decodes levels and bytes for a chip, whether they come from live ports or from a trace. */
@NullMarked
package org.panel2d.simulator.internal.bus;

import org.jspecify.annotations.NullMarked;
