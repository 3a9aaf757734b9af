package org.panel2d;

import org.panel2d.panel.PanelException;

/**
 * Something that went wrong with a running panel.
 *
 * @param recovered whether the glass shows the right picture again
 */
public record Fault(PanelException cause, boolean recovered) {}
