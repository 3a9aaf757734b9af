/** What the widgets cost in time. */
@NullMarked
package org.panel2d.benchmarks.widgets;

import org.jspecify.annotations.NullMarked;
