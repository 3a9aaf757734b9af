/** Ports that feed the models, on a virtual clock, with faults on demand. */
@NullMarked
package org.panel2d.simulator.internal.port;

import org.jspecify.annotations.NullMarked;
