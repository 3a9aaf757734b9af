/** The service behind {@code Display.open}. Not API. */
@NullMarked
package org.panel2d.drivers.backend;

import org.jspecify.annotations.NullMarked;
