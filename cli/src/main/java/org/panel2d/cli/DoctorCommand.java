package org.panel2d.cli;

import java.util.Locale;
import org.panel2d.linux.Doctor;
import org.panel2d.linux.Finding;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    description = "Checks devices, permissions, lines and fonts, and prints each cure.")
final class DoctorCommand extends PanelCommand {
  @Override
  void run() {
    for (Finding finding : Doctor.examine(settings())) {
      out()
          .printf(
              "%-8s %s: %s%n",
              finding.status().name().toLowerCase(Locale.ROOT),
              finding.subject(),
              finding.message());
      status = finding.status() == Finding.Status.PROBLEM ? 1 : status;
    }
  }
}
