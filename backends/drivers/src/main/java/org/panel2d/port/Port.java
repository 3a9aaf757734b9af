package org.panel2d.port;

/** An open device or set of lines. */
public interface Port extends AutoCloseable {
  /** Frees it, and ends any thread that it started. Closing again does nothing. */
  @Override
  void close();
}
