/** The peers of the AWT's widgets and menus. Not API. */
@NullMarked
package org.panel2d.awt.internal.widget;

import org.jspecify.annotations.NullMarked;
