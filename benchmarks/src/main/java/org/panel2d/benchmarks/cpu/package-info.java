/** What a frame costs the processor. */
@NullMarked
package org.panel2d.benchmarks.cpu;

import org.jspecify.annotations.NullMarked;
