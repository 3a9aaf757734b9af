/**
 * The way of a frame: convert, compare, find a scroll, and send what the planner chose. Not API.
 */
@NullMarked
package org.panel2d.internal.frame;

import org.jspecify.annotations.NullMarked;
