package org.panel2d.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import org.panel2d.panel.PanelException;

/** Words the cure for a device that the user may not open. */
final class Permissions {
  private Permissions() {}

  static PanelException denied(Path path, String usualGroup) {
    String cure =
        groupThatMayUse(path)
            .map("run 'sudo usermod -aG %s $USER' and log in again"::formatted)
            .orElse(
                "give it to the group " + usualGroup + " with a udev rule, and join that group");
    return new PanelException("no permission to use " + path + "; " + cure);
  }

  private static Optional<String> groupThatMayUse(Path path) {
    try {
      PosixFileAttributes file = Files.readAttributes(path, PosixFileAttributes.class);
      return Optional.of(file.group().getName())
          .filter(group -> !group.equals("root"))
          .filter(group -> file.permissions().contains(PosixFilePermission.GROUP_WRITE));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
