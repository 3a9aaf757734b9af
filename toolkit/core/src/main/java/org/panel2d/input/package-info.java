/** What touch screens, mice, keyboards, buttons and encoders report. */
@NullMarked
package org.panel2d.input;

import org.jspecify.annotations.NullMarked;
