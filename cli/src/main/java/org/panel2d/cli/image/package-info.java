/** Reads users' images as an image viewer would show them. */
@NullMarked
package org.panel2d.cli.image;

import org.jspecify.annotations.NullMarked;
