/** Shows the simulated glass in a browser, and passes input back. */
@NullMarked
package org.panel2d.simulator.internal.viewer;

import org.jspecify.annotations.NullMarked;
