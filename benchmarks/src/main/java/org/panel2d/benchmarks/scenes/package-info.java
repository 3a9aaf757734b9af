/** The sequences of frames that every benchmark runs on. */
@NullMarked
package org.panel2d.benchmarks.scenes;

import org.jspecify.annotations.NullMarked;
