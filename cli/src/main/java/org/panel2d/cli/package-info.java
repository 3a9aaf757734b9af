/** The {@code panel2d} command. Its commands and options are API; its classes are not. */
@NullMarked
package org.panel2d.cli;

import org.jspecify.annotations.NullMarked;
