package org.panel2d.awt.internal.jdk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The two small edits that the port makes to class files. The layout is that of JVMS chapter 4. */
final class ClassFile {
  private static final int POOL_SIZE_AT = 8;
  private static final byte RETURN = (byte) 0xB1;

  /** Where a text of the constant pool is: its index there, and the offset of its length. */
  private record Text(int index, int offset) {}

  private final byte[] bytes;
  private final ByteBuffer in;
  private final Map<String, Text> texts = new HashMap<>();

  private ClassFile(byte[] bytes) throws IOException {
    this.bytes = bytes;
    this.in = ByteBuffer.wrap(bytes).position(POOL_SIZE_AT);
    int size = next();
    for (int index = 1; index < size; index++) {
      int tag = in.get();
      switch (tag) {
        case 1 -> {
          var text = new Text(index, in.position());
          int length = next();
          texts.put(new String(bytes, in.position(), length, ISO_8859_1), text);
          skip(length);
        }
        case 7, 8, 16, 19, 20 -> skip(2);
        case 15 -> skip(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> skip(4);
        case 5, 6 -> {
          skip(8);
          index++; // A long or a double takes two entries.
        }
        default -> throw new IOException("unknown constant " + tag + " in a class file");
      }
    }
  }

  /** Reads a class of {@code module}, named with slashes, without loading it. */
  static ClassFile read(Module module, String name) throws IOException {
    try (InputStream stream = module.getResourceAsStream(name + ".class")) {
      if (stream == null) {
        throw new IOException("there is no class " + name);
      }
      return new ClassFile(stream.readAllBytes());
    }
  }

  /** The class under another name. It must not name itself in a signature. */
  byte[] renamed(String from, String to) throws IOException {
    byte[] name =
        ByteBuffer.allocate(2 + to.length())
            .putShort((short) to.length())
            .put(to.getBytes(ISO_8859_1))
            .array();
    return splice(text(from).offset(), 2 + from.length(), name);
  }

  /** The class with a native void method, of one parameter, turned into one that does nothing. */
  byte[] withEmptyBody(String method) throws IOException {
    skip(6); // The flags, the class and its superclass.
    skip(2 * next());
    for (int fields = next(); fields > 0; fields--) {
      skipMember();
    }
    for (int methods = next(); methods > 0; methods--) {
      int at = in.position();
      if (Short.toUnsignedInt(in.getShort(at + 2)) == text(method).index()) {
        return splice(at, 8, emptyMethod(at));
      }
      skipMember();
    }
    throw new IOException("there is no method " + method);
  }

  /** The head of the method at {@code at}, followed by one more attribute: its code. */
  private byte[] emptyMethod(int at) throws IOException {
    return ByteBuffer.allocate(27)
        .putShort((short) (in.getShort(at) & ~Modifier.NATIVE))
        .putInt(in.getInt(at + 2)) // Its name and signature.
        .putShort((short) (in.getShort(at + 6) + 1))
        .putShort((short) text("Code").index())
        .putInt(13) // The length of the rest.
        .putShort((short) 0) // No operands.
        .putShort((short) 2) // The locals: this, and the parameter.
        .putInt(1)
        .put(RETURN)
        .putInt(0) // No handlers and no attributes.
        .array();
  }

  private byte[] splice(int at, int length, byte[] replacement) {
    return ByteBuffer.allocate(bytes.length - length + replacement.length)
        .put(bytes, 0, at)
        .put(replacement)
        .put(bytes, at + length, bytes.length - at - length)
        .array();
  }

  private Text text(String value) throws IOException {
    Text text = texts.get(value);
    if (text == null) {
      throw new IOException("a class file lacks " + value);
    }
    return text;
  }

  private void skipMember() {
    skip(6);
    for (int attributes = next(); attributes > 0; attributes--) {
      skip(2);
      skip(in.getInt());
    }
  }

  private int next() {
    return Short.toUnsignedInt(in.getShort());
  }

  private void skip(int count) {
    in.position(in.position() + count);
  }
}
