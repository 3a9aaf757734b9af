package org.panel2d.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The C library, by JNA's direct mapping, which makes no garbage. {@link NativeLong} stands for
 * whatever is as wide as a pointer; a Java {@code long} would land in the wrong registers on 32-bit
 * ARM. An ioctl request is an {@code int}, since the kernel reads no more of it.
 */
final class Libc {
  static {
    Native.register(Libc.class, Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  /** Links the functions, or throws {@link LinkageError}. */
  static void load() {}

  /** Passes on a result, or turns a failure into the negative of its errno, as the kernel does. */
  static int orErrno(int result) {
    return result < 0 ? -Native.getLastError() : result;
  }

  static native String strerror(int errno);

  static native int open(String path, int flags);

  static native int close(int fd);

  static native int read(int fd, ByteBuffer buffer, NativeLong count);

  static native int ioctl(int fd, int request, ByteBuffer argument);

  static native int ioctl(int fd, int request, NativeLong argument);

  static native int fcntl(int fd, int command, ByteBuffer argument);

  static native int fsync(int fd);

  static native int poll(ByteBuffer fds, NativeLong count, int timeoutMillis);

  static native int eventfd(int initial, int flags);

  static native int write(int fd, ByteBuffer buffer, NativeLong count);

  static native int getpagesize();

  static native Pointer mmap(
      @Nullable Pointer address,
      NativeLong length,
      int access,
      int flags,
      int fd,
      NativeLong offset);

  static native int munmap(Pointer address, NativeLong length);
}
