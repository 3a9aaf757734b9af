package org.panel2d.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that either succeeds or throws, unless it says otherwise. */
abstract class BaseCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it
  private CommandSpec spec;

  /** The exit status, for a command that ends without an exception and still did not succeed. */
  int status;

  abstract void run() throws IOException, InterruptedException;

  /** Keeps Java2D from looking for X11, and what libraries log to a line. */
  void prepareJvm() {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("java.util.logging.SimpleFormatter.format", "panel2d: %5$s%n");
  }

  @Override
  public final Integer call() throws IOException, InterruptedException {
    prepareJvm();
    run();
    out().flush();
    return status;
  }

  final CommandSpec spec() {
    return spec;
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
