/** The toolkit, which ties the port's parts together. Not API. */
@NullMarked
package org.panel2d.awt.internal.toolkit;

import org.jspecify.annotations.NullMarked;
