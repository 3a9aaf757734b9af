package org.panel2d.drivers.chip;

import static org.panel2d.drivers.catalog.Dcs.CASET;
import static org.panel2d.drivers.catalog.Dcs.RAMWR;
import static org.panel2d.drivers.catalog.Dcs.RASET;

import java.util.List;
import org.panel2d.controller.Bus;
import org.panel2d.drivers.catalog.Setup;
import org.panel2d.panel.Costs;
import org.panel2d.panel.Position;
import org.panel2d.panel.Size;
import org.panel2d.settings.Setting;

/** Opens windows on a DCS chip, sending no more of CASET and RASET than it has to. */
final class DcsAddresses {
  private static final int UNKNOWN = -1;

  private final Bus bus;
  private final Position offset;
  private final Size size;
  private final boolean kept;
  private final boolean halves;
  private final byte[] bytes = new byte[4];

  private int left = UNKNOWN;
  private int right = UNKNOWN;
  private int top = UNKNOWN;
  private int bottom = UNKNOWN;
  private boolean rowsAreFresh;

  DcsAddresses(Bus bus, Setup setup) {
    this.bus = bus;
    this.offset = setup.get(Setting.OFFSET);
    this.size = setup.get(Setting.SIZE);
    List<String> addresses = setup.sheet().list("addresses");
    this.kept = !addresses.contains("resent");
    // On 4-wire SPI two bytes are nothing beside the message that carries them.
    this.halves = addresses.contains("start alone") && !setup.get(Setting.BUS).equals("spi4");
  }

  Costs costs(double pixel) {
    double write = bus.cost(1) + bus.cost(0);
    double address = bus.cost(1) + bus.cost(halves ? 2 : 4);
    return kept
        ? new Costs(write, address, address, pixel)
        : new Costs(write + 2 * address, 0, 0, pixel);
  }

  void forget() {
    left = right = top = bottom = UNKNOWN;
  }

  void beginFrame() {
    rowsAreFresh = false;
  }

  /** Sends what precedes a window's pixels. */
  void open(int x, int y, int width, int height) {
    if (!kept) {
      forget();
    }
    if (halves) {
      // A write may stop early, so an end that lies far enough out need not be sent again.
      setColumns(x, height > 1 ? x + width - 1 : right >= x + width - 1 ? right : size.width() - 1);
      setRows(y, size.height() - 1);
    } else {
      setColumns(x, x + width - 1);
      boolean covered = rowsAreFresh && y == top && y + height - 1 <= bottom;
      setRows(y, covered ? bottom : y + height - 1);
    }
    rowsAreFresh = true;
    command(RAMWR);
  }

  private void setColumns(int first, int last) {
    if (first != left || last != right) {
      send(CASET, offset.x() + first, offset.x() + last, last == right);
      left = first;
      right = last;
    }
  }

  private void setRows(int first, int last) {
    if (first != top || last != bottom) {
      send(RASET, offset.y() + first, offset.y() + last, last == bottom);
      top = first;
      bottom = last;
    }
  }

  private void send(int opcode, int first, int last, boolean sameEnd) {
    command(opcode);
    bytes[0] = (byte) (first >> 8);
    bytes[1] = (byte) first;
    bytes[2] = (byte) (last >> 8);
    bytes[3] = (byte) last;
    bus.parameters(bytes, halves && sameEnd ? 2 : 4);
  }

  private void command(int opcode) {
    bytes[0] = (byte) opcode;
    bus.command(bytes, 1);
  }
}
