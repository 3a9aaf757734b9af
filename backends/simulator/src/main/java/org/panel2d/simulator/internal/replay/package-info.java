/** Decodes a wire trace to a command list and pictures. */
@NullMarked
package org.panel2d.simulator.internal.replay;

import org.jspecify.annotations.NullMarked;
