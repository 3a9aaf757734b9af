package org.panel2d.internal.service;

/** Makes Java's logical fonts work on a system that has no fonts or no fontconfig. */
public interface FontFallback {
  /** Does nothing where the system has fonts. Must run before the JVM first uses a font. */
  void install();
}
