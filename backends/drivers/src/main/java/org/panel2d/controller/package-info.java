/** What it takes to add a controller chip from outside panel2d. */
@NullMarked
package org.panel2d.controller;

import org.jspecify.annotations.NullMarked;
