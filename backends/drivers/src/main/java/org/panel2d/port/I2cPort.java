package org.panel2d.port;

/** One device on an I2C bus. One that does not answer is named by its address. */
public interface I2cPort extends Port {

  /** The most bytes that one message may hold. */
  int maxMessage();

  /** Sends one message. */
  void write(byte[] data, int offset, int length);

  /** Sends a register's number and, after a repeated start, fills {@code data}. */
  void read(int register, byte[] data);
}
