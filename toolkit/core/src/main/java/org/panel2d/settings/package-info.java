/** The one vocabulary of the command line, system properties, settings files and builders. */
@NullMarked
package org.panel2d.settings;

import org.jspecify.annotations.NullMarked;
