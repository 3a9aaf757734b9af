/** Windows and their manager: stacking, focus, mouse and keys. Not API. */
@NullMarked
package org.panel2d.awt.internal.window;

import org.jspecify.annotations.NullMarked;
