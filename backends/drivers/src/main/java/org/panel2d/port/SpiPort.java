package org.panel2d.port;

/** One chip select of an SPI controller. Each call is one message, with the chip selected. */
public interface SpiPort extends Port {

  /** The most bytes that one message may hold. */
  int maxMessage();

  /** Sends 8-bit words. */
  void write(byte[] data, int offset, int length, int hertz);

  /** Sends all of {@code data} as 8-bit words, and replaces it with what came back meanwhile. */
  void exchange(byte[] data, int hertz);

  /** Whether the controller can send 9-bit words. */
  default boolean hasNineBitWords() {
    return false;
  }

  /** Sends 9-bit words, each held in two bytes with the low one first. */
  default void writeNineBitWords(byte[] data, int offset, int length, int hertz) {
    throw new UnsupportedOperationException("this SPI controller has only 8-bit words");
  }
}
