package org.panel2d.linux;

import static org.panel2d.linux.Stage.control;
import static org.panel2d.linux.Stage.note;
import static org.panel2d.linux.Stage.open;
import static org.panel2d.linux.Stage.panel;
import static org.panel2d.linux.Stage.scene;
import static org.panel2d.linux.Stage.show;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panel2d.Display;
import org.panel2d.linux.Abi.FbCon2fbmap;
import org.panel2d.settings.Settings;

/** Each bus at work, inside the rig. */
final class PanelScenes {
  static final String DEM = "panel=dem135240a,spi=/dev/spidev0.0,dc=25,reset=27";
  static final String MAIN =
      "panel=tm128160gkfwg,data=4,5,6,12,13,16,17,19,wr=24,dc=25,reset=27,power=23,backlight=18";
  static final String SUB =
      "panel=tm128160gkfwg-sub,i2c=/dev/i2c-1,i2c-address=0x3d,reset=27,power=23";
  static final String THREE_WIRE = "panel=afr240240a0r,bus=spi3,spi=/dev/spidev0.0,reset=27";
  static final String PIRATE = "board=pirate-audio";
  static final String FULL_FRAME = "panel=ili9341-240x320,spi=/dev/spidev0.0,dc=25,reset=27";
  static final String THREE_BYTES = "panel=ili9488-320x480,spi=/dev/spidev0.0,dc=25,reset=27";
  static final String USMP = "panel=usmp-t035,fb=/dev/fb0,cs=27,scl=11,sdi=10";

  /** One small panel of each family that takes SPI, the only bus on which the rig can fail. */
  static final List<String> SPI_FAMILIES =
      Stream.of("afr240240a0r", "afr240240a0r,bus=spi3", "ssd1306-128x32", "ssd1351-128x128")
          .map(panel -> "size=32x32,on-close=keep,spi=/dev/spidev0.0,dc=25,reset=27,panel=" + panel)
          .toList();

  private static final int FBIOPUT_CON2FBMAP = 0x4610;

  private PanelScenes() {}

  static void onTheUsualKernel() throws IOException {
    panel("full-frame", FULL_FRAME);
    panel("hd66766", MAIN);
    panel("ssd1301", SUB);
    scene("both", PanelScenes::bothScreens);
    panel("packed", THREE_WIRE);
    panel("pirate", PIRATE);
    scene("fb", () -> framebuffer("fb", "fb=/dev/fb0"));
    scene("console", PanelScenes::console);
    panel("mode-3", DEM + ",spi-mode=3");
    scene("eio", () -> failMidFrame("eio", Abi.EIO));
    scene("eintr", () -> failMidFrame("eintr", Abi.EINTR));
    failEveryTransfer();
    scene("te", PanelScenes::tearingEffect);
    scene("pwm", PanelScenes::dim);
  }

  /** For a kernel with 9-bit words, another bufsiz and a portrait framebuffer of 32 bits. */
  public static void main(String[] arguments) throws IOException {
    panel("nine-bit", THREE_WIRE);
    panel("full-frame", FULL_FRAME);
    panel("three-bytes", THREE_BYTES);
    scene("usmp", () -> framebuffer("usmp", USMP));
  }

  private static void bothScreens() throws IOException {
    try (Display sub = open(SUB)) {
      Stage.showAndChange(sub, "both-sub");
      try (Display main = open(MAIN)) {
        Stage.showAndChange(main, "both-main");
      }
      control("mark the main screen is closed");
    }
  }

  private static void framebuffer(String name, String settings) throws IOException {
    try (Display display = open(settings)) {
      show(display, 1);
      long before = display.statistics().bytes();
      display.draw(Pictures::change);
      display.flush();
      note(display.statistics().bytes() - before);
      Stage.keep(display, name);
      Host.output(
          List.of("dd", "if=/dev/fb0", "of=" + Stage.file(name + ".raw"), "bs=1M", "count=1"));
    }
  }

  private static void console() {
    try (Descriptor fb = Descriptor.open(Path.of("/dev/fb0"), Abi.O_RDWR, DeviceKind.FRAMEBUFFER)) {
      noteConsoleAroundDisplay();
      var map = new Struct(FbCon2fbmap.SIZE);
      map.setIntAt(FbCon2fbmap.CONSOLE, 1);
      fb.check(fb.ioctl(FBIOPUT_CON2FBMAP, map), "put the console on");
      noteConsoleAroundDisplay();
      Doctor.examine(Settings.of("fb=/dev/fb0")).stream()
          .filter(finding -> finding.subject().equals("console"))
          .forEach(finding -> note(finding.message()));
    }
  }

  private static void noteConsoleAroundDisplay() {
    String during;
    try (Display unused = open("fb=/dev/fb0")) {
      during = consoleMode();
    }
    note(during + ", then " + consoleMode());
  }

  private static String consoleMode() {
    try (Descriptor tty = Descriptor.open(Path.of("/dev/tty0"), Abi.O_RDWR, DeviceKind.EVDEV)) {
      var mode = new Struct(Integer.BYTES);
      tty.check(tty.ioctl(Abi.KDGETMODE, mode), "query");
      return mode.getIntAt(0) == Abi.KD_TEXT ? "text" : "graphics";
    }
  }

  private static void failMidFrame(String name, int errno) throws IOException {
    try (Display display = open(DEM)) {
      display.onFault(fault -> note(fault.recovered() + " " + fault.cause().getMessage()));
      show(display, 1);
      control("spi-fail 9 " + errno);
      show(display, 2);
      Stage.keep(display, name);
    }
  }

  /** Fails the first transfer of a run, then the second, and so on until a run is too short. */
  private static void failEveryTransfer() throws IOException {
    var recovered = new AtomicInteger();
    var log = Logger.getLogger("org.panel2d");
    log.setFilter(entry -> recovered.incrementAndGet() < 0);
    for (int family = 0; family < SPI_FAMILIES.size(); family++) {
      recovered.set(0);
      for (int transfer = 1; recovered.get() == transfer - 1; transfer++) {
        control("spi-fail " + transfer);
        panel("eio-" + family + "-" + transfer, SPI_FAMILIES.get(family));
      }
    }
    control("spi-fail 0");
    log.setFilter(null);
  }

  /** The driver warns each time it stops waiting for the line, and only an edge ends that state. */
  private static void tearingEffect() throws IOException {
    var warnings = new AtomicInteger();
    var log = Logger.getLogger("org.panel2d");
    log.setFilter(
        entry -> !entry.getMessage().contains("te line") || warnings.incrementAndGet() < 0);
    try (Display display = open(DEM + ",te=22")) {
      IntStream.range(0, 7).forEach(frame -> show(display, frame));
      note(warnings.get() == 1 ? "it gave up" : warnings + " warnings");
      control("drive 22 1");
      control("drive 22 0");
      IntStream.range(0, 4).forEach(frame -> show(display, frame));
      note(warnings.get() == 2 ? "it waits again" : warnings + " warnings");
      Stage.keep(display, "te");
    } finally {
      log.setFilter(null);
    }
  }

  private static void dim() {
    try (Display display = open(DEM + ",backlight-pwm=0,1")) {
      show(display, 1);
      display.brightness(0.25);
    }
    open(DEM + ",backlight-pwm=0,1").close();
  }
}
