/** Tests against a simulated panel, starting from {@link org.panel2d.simulator.TestBench}. */
@NullMarked
package org.panel2d.simulator;

import org.jspecify.annotations.NullMarked;
