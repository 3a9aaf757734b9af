/** Programs worth running and reading. {@link org.panel2d.demos.Demo} lists them. */
@NullMarked
package org.panel2d.demos;

import org.jspecify.annotations.NullMarked;
