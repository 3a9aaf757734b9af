/** The report of bus time against the rivals. */
@NullMarked
package org.panel2d.benchmarks;

import org.jspecify.annotations.NullMarked;
