package org.panel2d.fonts.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Tells from a look at a few files whether fontconfig would give the JDK a font. Asking the JDK
 * would start AWT, and its failure is final. A wrong "no" only means that DejaVu is used.
 *
 * <p>Every program pays for this at start-up, hence no lambdas, patterns or XML parser.
 */
final class Fontconfig {
  private static final String LIBRARY = "libfontconfig.so.1";
  private static final int DEEPEST = 5;

  private Fontconfig() {}

  static boolean findsFonts() {
    if (hasLibrary()) {
      for (File directory : fontDirectories()) {
        if (holdsFont(directory, DEEPEST)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The dynamic linker takes the first file of the name, and fails if that one is empty. */
  private static boolean hasLibrary() {
    List<String> path = new ArrayList<>(List.of(variable("LD_LIBRARY_PATH", "").split(":", -1)));
    for (String root : List.of("/usr/lib", "/lib", "/usr/local/lib")) {
      path.addAll(List.of(new File(root, triplet()).getPath(), root.concat("64"), root));
    }
    for (String directory : path) {
      var library = new File(directory, LIBRARY);
      if (library.isFile()) {
        return library.length() > 0;
      }
    }
    return false;
  }

  /** Debian's name for the directory of this architecture's libraries. */
  private static String triplet() {
    String architecture = System.getProperty("os.arch");
    return switch (architecture) {
      case "amd64" -> "x86_64-linux-gnu";
      case "arm" -> "arm-linux-gnueabihf";
      default -> architecture.concat("-linux-gnu");
    };
  }

  private static List<File> fontDirectories() {
    String home = System.getProperty("user.home");
    String xml = configuration();
    List<File> directories = new ArrayList<>();
    for (int end = xml.indexOf("</dir>"); end >= 0; end = xml.indexOf("</dir>", end + 1)) {
      String name = xml.substring(xml.lastIndexOf('>', end) + 1, end).strip();
      if (name.startsWith("/")) {
        directories.add(new File(name));
      } else if (name.startsWith("~")) {
        directories.add(new File(home, name.substring(1)));
      } else if (xml.startsWith("<dir prefix=\"xdg\"", xml.lastIndexOf("<dir", end))) {
        directories.add(new File(variable("XDG_DATA_HOME", home.concat("/.local/share")), name));
      }
    }
    return directories;
  }

  private static String configuration() {
    String name = variable("FONTCONFIG_FILE", "fonts.conf");
    String directory = name.startsWith("/") ? "/" : variable("FONTCONFIG_PATH", "/etc/fonts");
    try (var in = new FileInputStream(new File(directory, name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  /** Only outline fonts count: the JDK passes over the bitmap fonts of X and the console. */
  private static boolean holdsFont(File directory, int depth) {
    String[] names = depth == 0 ? null : directory.list();
    for (String name : names == null ? new String[0] : names) {
      String lower = name.toLowerCase(Locale.ROOT);
      var file = new File(directory, name);
      boolean outline = lower.endsWith(".ttf") || lower.endsWith(".otf") || lower.endsWith(".ttc");
      if (outline ? file.length() > 0 : holdsFont(file, depth - 1)) {
        return true;
      }
    }
    return false;
  }

  private static String variable(String name, String otherwise) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? otherwise : value;
  }
}
