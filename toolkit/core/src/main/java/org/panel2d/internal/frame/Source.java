package org.panel2d.internal.frame;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DataBufferUShort;
import java.util.Arrays;

/** The pixels of a surface, and a copy of them as they were last taken. */
sealed interface Source {

  static Source of(BufferedImage surface) {
    DataBuffer buffer = surface.getRaster().getDataBuffer();
    if (buffer instanceof DataBufferUShort shorts) {
      return new Shorts(shorts.getData());
    }
    if (buffer instanceof DataBufferInt ints) {
      return new Ints(ints.getData());
    }
    return new Bits(((DataBufferByte) buffer).getData(), surface.getWidth());
  }

  /** How far after {@code from} the first pixel lies that may have changed, or -1 for none. */
  int nextChange(int from, int to);

  /** Reads pixels of one row. They count as unchanged from now on. */
  void take(int from, int count, int[] into);

  final class Shorts implements Source {
    private final short[] pixels;
    private final short[] taken;

    Shorts(short[] pixels) {
      this.pixels = pixels;
      this.taken = new short[pixels.length];
    }

    @Override
    public int nextChange(int from, int to) {
      return Arrays.mismatch(pixels, from, to, taken, from, to);
    }

    @Override
    public void take(int from, int count, int[] into) {
      System.arraycopy(pixels, from, taken, from, count);
      for (int i = 0; i < count; i++) {
        into[i] = taken[from + i] & 0xFFFF;
      }
    }
  }

  final class Ints implements Source {
    private final int[] pixels;
    private final int[] taken;

    Ints(int[] pixels) {
      this.pixels = pixels;
      this.taken = new int[pixels.length];
    }

    @Override
    public int nextChange(int from, int to) {
      return Arrays.mismatch(pixels, from, to, taken, from, to);
    }

    @Override
    public void take(int from, int count, int[] into) {
      System.arraycopy(pixels, from, taken, from, count);
      System.arraycopy(taken, from, into, 0, count);
    }
  }

  /** Changes are found a byte at a time, so a run must start and end with a byte or a row. */
  final class Bits implements Source {
    private final byte[] rows;
    private final byte[] taken;
    private final int width;
    private final int stride;

    Bits(byte[] rows, int width) {
      this.rows = rows;
      this.taken = new byte[rows.length];
      this.width = width;
      this.stride = (width + 7) / 8;
    }

    private int byteOf(int pixel) {
      return pixel / width * stride + pixel % width / 8;
    }

    @Override
    public int nextChange(int from, int to) {
      int first = byteOf(from);
      int same = Arrays.mismatch(rows, first, byteOf(to), taken, first, byteOf(to));
      return same < 0 ? -1 : (first + same) / stride * width + (first + same) % stride * 8 - from;
    }

    @Override
    public void take(int from, int count, int[] into) {
      int first = byteOf(from);
      System.arraycopy(rows, first, taken, first, (count + 7) / 8);
      for (int i = 0; i < count; i++) {
        into[i] = taken[first + (i >> 3)] >> (~i & 7) & 1;
      }
    }
  }
}
