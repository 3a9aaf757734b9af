package org.panel2d.simulator.internal.replay;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.internal.bus.Device;
import org.panel2d.simulator.internal.chip.Probe;
import org.panel2d.simulator.internal.chip.VideoPanel;
import org.panel2d.simulator.internal.chip.VirtualTime;
import org.panel2d.simulator.internal.trace.OutputFiles;
import org.panel2d.simulator.internal.trace.SettingsMark;

/** Plays events to a module. A broken rule is listed, and the chip carries on as best it can. */
final class Player {
  private static final int LAST_LINE = 65_535;

  private final VirtualTime time = new VirtualTime();
  private final Device device;
  private final Listing listing;
  private final @Nullable Path folder;

  private @Nullable BufferedImage lastLit;
  private long frames;
  private long line;
  private long brokenLine;
  private long brokenLines;
  private @Nullable String firstBroken;
  private @Nullable String ruleOfEvent;

  Player(Settings settings, @Nullable Path folder, Consumer<String> out) {
    this.device = new Device(settings, time, this::broken);
    this.listing = new Listing(device.chip(), out);
    // The pixels of a framebuffer cross no wire that a trace records.
    this.folder = device.chip() instanceof VideoPanel ? null : folder;
    device.assumePower();
    device.attach(listing);
    device.attach(
        new Probe() {
          @Override
          public void darkened() {
            keepPicture();
          }
        });
  }

  private void keepPicture() {
    lastLit = folder == null ? null : device.picture();
  }

  private void broken(String rule) {
    if (ruleOfEvent == null) {
      ruleOfEvent = rule;
    }
  }

  void play(Event event, long lineNumber) {
    line = lineNumber;
    time.advanceTo(event.nanos());
    switch (event.kind()) {
      case "gpio" -> gpio(event);
      case "spi" -> spi(event);
      case "i2c" -> i2c(event);
      case "mark" -> mark(event);
      default -> event.number(1, 1); // Each transfer names its own chip select.
    }
    if (ruleOfEvent != null) {
      listing.note("line " + line + " breaks a rule of the " + ruleOfEvent);
      if (brokenLines++ == 0) {
        firstBroken = ruleOfEvent;
        brokenLine = line;
      }
      ruleOfEvent = null;
    }
    listing.endEvent(time.now());
  }

  private void gpio(Event event) {
    int number = event.number(0, LAST_LINE);
    String action = event.choice(1, "output", "set", "input", "free", "bias", "drive");
    if (action.equals("output") || action.equals("set")) {
      device.gpio(number, event.number(2, 1) == 1);
    }
  }

  private void spi(Event event) {
    if (arrived(event, "eio")) {
      byte[] bytes = event.sent();
      int bits = event.number("bits", 32);
      if (bits != 8 && bits != 9) {
        throw new IllegalArgumentException("no panel takes words of " + bits + " bits");
      }
      device.spi(bytes, 0, bytes.length, bits, event.number("hz", Integer.MAX_VALUE), null);
    }
  }

  private void i2c(Event event) {
    if (arrived(event, "nak")) {
      byte[] bytes = event.sent();
      device.i2c(bytes, 0, bytes.length);
    }
  }

  /** Whether a message was for this module, and did not fail. */
  private boolean arrived(Event event, String failure) {
    boolean failed = event.choice(1, "ok", failure).equals(failure);
    boolean ours = device.address().equals(event.kind() + " " + event.word(0));
    if (ours && failed) {
      listing.note("a transfer fails");
      device.interrupt();
    }
    return ours && !failed;
  }

  private void mark(Event event) {
    if (event.isMark(SettingsMark.WORD)) {
      return;
    }
    String text = String.join(" ", event.words());
    String lower = text.toLowerCase(Locale.ROOT);
    listing.note(text);
    if (lower.matches("frame \\d+")) {
      frames++;
      if (folder != null) {
        String name = String.format(Locale.ROOT, "frame-%06d.png", frames);
        OutputFiles.write("picture", folder.resolve(name), device.picture());
      }
    } else if (lower.matches("pwm \\d{1,4} \\d{1,4} \\d(\\.\\d+(e-\\d+)?)?")) {
      device.pwm(
          event.number(1, LAST_LINE),
          event.number(2, LAST_LINE),
          Double.parseDouble(event.word(3)));
    } else if (lower.equals("fault")) {
      device.interrupt();
    } else if (lower.equals("brown-out")) {
      device.brownOut();
    }
  }

  void note(String text) {
    listing.note(text);
    listing.endEvent(time.now());
  }

  /** Where the module listens, for a message about a trace that never reaches it. */
  String address() {
    return device.address().isEmpty() ? "its GPIO lines" : device.address();
  }

  /** Ends the listing, and writes the last picture that was lit. */
  Replay.Summary finish() {
    device.chip().settle();
    if (device.isVisible()) {
      keepPicture();
    }
    Path last = null;
    if (folder != null && lastLit != null) {
      last = folder.resolve("last.png");
      OutputFiles.write("picture", last, lastLit);
    }
    return new Replay.Summary(listing.commands(), frames, last);
  }

  /** The first broken rule after its line's number, or null if none was broken. */
  @Nullable String verdict() {
    String more = brokenLines > 1 ? " (" + brokenLines + " lines break rules; see the list)" : "";
    return firstBroken == null ? null : "line " + brokenLine + ": " + firstBroken + more;
  }
}
