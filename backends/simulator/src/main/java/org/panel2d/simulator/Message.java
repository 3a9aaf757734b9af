package org.panel2d.simulator;

/**
 * One SPI or I2C message, or one write to a framebuffer.
 *
 * @param bytes its length, in which a 9-bit SPI word counts two
 * @param hertz its clock, or 0 for a framebuffer
 */
public record Message(int bytes, int hertz) {}
