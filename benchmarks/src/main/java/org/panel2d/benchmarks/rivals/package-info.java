/**
 * Other projects' ways of choosing what to send, written anew from descriptions, and two
 * yardsticks.
 */
@NullMarked
package org.panel2d.benchmarks.rivals;

import org.jspecify.annotations.NullMarked;
