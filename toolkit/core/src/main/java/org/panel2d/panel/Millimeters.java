package org.panel2d.panel;

/** The width and height of a glass's active area. */
public record Millimeters(double width, double height) {}
