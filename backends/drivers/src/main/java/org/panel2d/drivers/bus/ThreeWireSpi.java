package org.panel2d.drivers.bus;

import java.util.Arrays;

/**
 * SPI with 9-bit words, whose first bit tells data from a command. With no line to switch, the
 * windows of a frame run together into full messages, and a window costs only its bytes.
 *
 * <p>Where the SPI controller has only 8-bit words, eight of ours are packed into nine bytes, and a
 * message is filled up to that with no-op commands.
 */
final class ThreeWireSpi extends WiredBus {
  private static final int DATA = 0x100;
  private static final int GROUP = 8;

  private final SpiLink link;
  private final boolean packed;
  private final Meter messages;
  private final short[] words;
  private final byte[] message;

  private int count;
  private boolean holdsPixels;

  ThreeWireSpi(Hardware hardware, SpiLink link) {
    super(hardware);
    this.link = link;
    this.packed = !link.port().hasNineBitWords();
    this.messages = link.meter();
    this.message = new byte[link.port().maxMessage()];
    this.words = new short[packed ? message.length / 9 * GROUP : message.length / 2];
  }

  @Override
  public void command(byte[] bytes, int length) {
    if (holdsPixels && isOverclocked()) {
      flush();
    }
    add(0, bytes, length, false);
  }

  @Override
  public void parameters(byte[] bytes, int length) {
    add(DATA, bytes, length, false);
  }

  @Override
  public void pixels(byte[] bytes, int length) {
    if (!holdsPixels && isOverclocked() && count > 0) {
      // A no-op after the write command would end the write, so these go in front.
      int padding = padding();
      System.arraycopy(words, 0, words, padding, count);
      Arrays.fill(words, 0, padding, (short) 0);
      count += padding;
      flush();
    }
    add(DATA, bytes, length, true);
  }

  private boolean isOverclocked() {
    return link.pixelHertz() != link.commandHertz();
  }

  private void add(int kind, byte[] bytes, int length, boolean pixels) {
    for (int i = 0; i < length; i++) {
      if (count == words.length) {
        flush();
      }
      holdsPixels = pixels;
      words[count++] = (short) (kind | (bytes[i] & 0xFF));
    }
  }

  private int padding() {
    return packed ? -count & (GROUP - 1) : 0;
  }

  @Override
  public void flush() {
    int length = count + padding();
    int hertz = holdsPixels ? link.pixelHertz() : link.commandHertz();
    Arrays.fill(words, count, length, (short) 0);
    count = 0; // also if the message fails: what it held is not trusted anyway
    if (length == 0) {
      return;
    }
    int bytes = packed ? pack(length) : spread(length);
    long start = clock.nanoTime();
    if (packed) {
      link.port().write(message, 0, bytes, hertz);
    } else {
      link.port().writeNineBitWords(message, 0, bytes, hertz);
    }
    messages.record(link.atPixelClock(length * 9 / 8.0, hertz), clock.nanoTime() - start);
    bytesSent += packed ? bytes : length;
  }

  private int pack(int length) {
    int bytes = 0;
    int bits = 0;
    int pending = 0;
    for (int i = 0; i < length; i++) {
      pending = pending << 9 | words[i];
      for (bits += 9; bits >= 8; bits -= 8) {
        message[bytes++] = (byte) (pending >> (bits - 8));
      }
    }
    return bytes;
  }

  private int spread(int length) {
    for (int i = 0; i < length; i++) {
      message[2 * i] = (byte) words[i];
      message[2 * i + 1] = (byte) (words[i] >> 8);
    }
    return 2 * length;
  }

  @Override
  public int maxMessage() {
    return words.length;
  }

  @Override
  public double cost(int length) {
    return isOverclocked()
        ? messages.cost(link.atPixelClock(length * 9 / 8.0, link.commandHertz()))
        : length * pixelByteCost();
  }

  @Override
  public double pixelByteCost() {
    return messages.cost(words.length * 9 / 8.0) / words.length;
  }
}
