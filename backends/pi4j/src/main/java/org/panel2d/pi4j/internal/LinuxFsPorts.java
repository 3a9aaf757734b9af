package org.panel2d.pi4j.internal;

import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBus;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2C;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CBus;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProviderImpl;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panel2d.panel.PanelException;
import org.panel2d.port.I2cPort;
import org.panel2d.port.SpiPort;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/**
 * SPI and I2C through Pi4J's linuxfs plugin. Pins come from the Linux backend, since the plugin's
 * sysfs outputs fail on current kernels.
 *
 * <p>Each device is also held open through the Linux backend. That locks it, explains a failure to
 * open it, and sets the SPI mode, in which Pi4J can set bits but never clear them. The objects
 * belong to no Pi4J context, which would refuse a second one for the same chip select.
 */
final class LinuxFsPorts extends PortsOverLinux {

  LinuxFsPorts(Settings settings) {
    super(settings);
  }

  @Override
  public SpiPort spi(Path device, int mode) {
    Matcher name = match(device, "/dev/spidev([0-6])\\.([0-2])", "/dev/spidev0.0 to 6.2");
    if ("32".equals(System.getProperty("sun.arch.data.model"))) {
      throw new SettingsException("Pi4J's SPI does not work on a 32-bit JVM; use io=linux");
    }
    SpiPort guard = super.spi(device, mode);
    Map<Integer, Spi> byClock = new HashMap<>(); // a Pi4J device has one clock for life
    return new Pi4jSpi(
        device.toString(),
        guard.maxMessage(),
        hertz -> byClock.computeIfAbsent(hertz, clock -> openSpi(name, mode, clock)),
        () -> {
          try (guard) {
            byClock.values().forEach(Spi::close);
          }
        });
  }

  private static Spi openSpi(Matcher name, int mode, int hertz) {
    SpiConfig config =
        Spi.newConfigBuilder(null)
            .bus(SpiBus.getByNumber(Integer.parseInt(name.group(1))))
            .chipSelect(SpiChipSelect.getByNumber(Integer.parseInt(name.group(2))))
            .mode(SpiMode.getByNumber(mode))
            .baud(hertz)
            .build();
    Spi spi = new LinuxFsSpi(new LinuxFsSpiProviderImpl(), config);
    spi.open();
    return spi;
  }

  @Override
  public I2cPort i2c(Path device, int address) {
    Matcher name = match(device, "/dev/i2c-(\\d{1,4})", "/dev/i2c-N");
    I2cPort guard = super.i2c(device, address);
    try {
      I2CConfig config =
          I2C.newConfigBuilder(null).bus(Integer.valueOf(name.group(1))).device(address).build();
      var bus = new LinuxFsI2CBus(config);
      return new Pi4jI2c(
          new LinuxFsI2C(bus, new LinuxFsI2CProviderImpl(), config),
          () -> {
            try (guard) {
              bus.close();
            }
          });
    } catch (RuntimeException | LinkageError e) {
      guard.close();
      String reason =
          e instanceof LinkageError ? "its I2C library loads only on ARM" : e.getMessage();
      throw new PanelException("Pi4J cannot open " + device + ": " + reason + "; use io=linux", e);
    }
  }

  private static Matcher match(Path device, String pattern, String known) {
    Matcher name = Pattern.compile(pattern).matcher(device.toString());
    if (!name.matches()) {
      throw new SettingsException(
          "Pi4J opens only " + known + ", not " + device + "; use io=linux");
    }
    return name;
  }
}
