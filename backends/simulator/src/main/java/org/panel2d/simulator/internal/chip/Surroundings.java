package org.panel2d.simulator.internal.chip;

import java.util.function.Consumer;

/**
 * What a chip model is given from outside.
 *
 * @param referee hears each broken rule; if it returns, the chip carries on as best it can
 */
public record Surroundings(VirtualTime time, Probe probe, Consumer<String> referee) {}
