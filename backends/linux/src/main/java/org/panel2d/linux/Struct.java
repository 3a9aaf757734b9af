package org.panel2d.linux;

import com.jogamp.common.nio.Buffers;
import com.jogamp.common.nio.StructAccessor;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;

/** Zeroed native memory for a system call. The kernel may use its address while it is reachable. */
final class Struct extends StructAccessor {

  Struct(int size) {
    super(Buffers.newDirectByteBuffer(size));
  }

  /** Unsigned, since a 32-bit process has addresses above 2 GiB and spidev takes 64 bits. */
  long address() {
    long address = Pointer.nativeValue(Native.getDirectBufferPointer(getBuffer()));
    return Native.POINTER_SIZE == Long.BYTES ? address : Integer.toUnsignedLong((int) address);
  }

  /** Reads a pointer or a C {@code long}. */
  long getWordAt(int offset) {
    return getLongAt(offset, Native.POINTER_SIZE);
  }

  /** Writes a pointer or a C {@code long}. */
  void setWordAt(int offset, long value) {
    setLongAt(offset, value, Native.POINTER_SIZE);
  }

  /** Reads a C string from a field of {@code capacity} bytes. */
  String getTextAt(int offset, int capacity) {
    String field = new String(getBytesAt(offset, new byte[capacity]), StandardCharsets.UTF_8);
    return field.split("\0", 2)[0];
  }
}
