/** Turns a panel's touch screen, buttons and encoder into a mouse and keyboard. Not API. */
@NullMarked
package org.panel2d.awt.internal.input;

import org.jspecify.annotations.NullMarked;
