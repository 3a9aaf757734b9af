/**
 * Covers changed pixels with the windows that take the least bus time; docs/planner.md tells how.
 * Not API.
 */
@NullMarked
package org.panel2d.internal.plan;

import org.jspecify.annotations.NullMarked;
