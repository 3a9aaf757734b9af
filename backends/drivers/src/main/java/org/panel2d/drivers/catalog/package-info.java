/** Chips, panels and boards as data, and the settings that follow from them. Not API. */
@NullMarked
package org.panel2d.drivers.catalog;

import org.jspecify.annotations.NullMarked;
