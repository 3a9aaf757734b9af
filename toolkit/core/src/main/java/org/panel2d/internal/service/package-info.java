/** Services that panel2d's modules offer each other without depending on each other. Not API. */
@NullMarked
package org.panel2d.internal.service;

import org.jspecify.annotations.NullMarked;
