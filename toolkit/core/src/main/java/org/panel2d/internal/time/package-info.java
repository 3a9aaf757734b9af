/** Waiting. Not API. */
@NullMarked
package org.panel2d.internal.time;

import org.jspecify.annotations.NullMarked;
