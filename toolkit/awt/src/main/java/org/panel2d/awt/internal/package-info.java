/** The ways in: the agent and the launcher. Not API. */
@NullMarked
package org.panel2d.awt.internal;

import org.jspecify.annotations.NullMarked;
