package org.panel2d.simulator.internal.chip;

/** The modes of a DCS chip, as a reset leaves them, and what its read commands say of them. */
final class DcsRegisters {
  static final int LCM_DEFAULT = 0x2C;

  int madctl;
  int colmod = 0x66;
  int lcmControl = LCM_DEFAULT;
  int gammaCurve;
  boolean awake;
  boolean on;
  boolean inverted;
  boolean idle;
  boolean tearing;
  boolean tearingEachLine;

  boolean partial;
  int partialStart;
  int partialEnd;

  boolean scrolling;
  int fixedTop;
  int scrollRows;
  int scrollStart;

  private final int rows;

  DcsRegisters(int rows) {
    this.rows = rows;
    this.partialEnd = rows - 1;
    this.scrollRows = rows;
  }

  /** MADCTL with the bits flipped that LCMCTRL has changed from its reset value. */
  int effectiveMadctl() {
    int changed = lcmControl ^ LCM_DEFAULT;
    return madctl
        ^ bit((changed & 0x40) != 0, 7)
        ^ bit((changed & 0x08) != 0, 6)
        ^ bit((changed & 0x02) != 0, 5)
        ^ bit((changed & 0x20) != 0, 3);
  }

  boolean isSwapping() {
    return ((madctl & 0x08) != 0) != (((lcmControl ^ LCM_DEFAULT) & 0x20) != 0);
  }

  boolean isInverting() {
    return inverted != ((lcmControl & 0x10) != 0);
  }

  /** The bits of a pixel, or 0 if COLMOD names no format. */
  int depth() {
    return switch (colmod & 7) {
      case 3 -> 12;
      case 5 -> 16;
      case 6 -> 18;
      default -> 0;
    };
  }

  /** Counts a row in the order of the scan, or back again: ML starts at the other end. */
  int scanned(int row) {
    return (madctl & 0x10) == 0 ? row : rows - 1 - row;
  }

  /** The row of RAM that a line of the glass shows. */
  int rowShownOn(int line) {
    return scroll(line, scrollStart - fixedTop);
  }

  /** The line of the glass that shows a row of RAM. */
  int lineShowing(int row) {
    return scroll(row, fixedTop - scrollStart);
  }

  private int scroll(int row, int by) {
    int inArea = scanned(row) - fixedTop;
    return scrolling && inArea >= 0 && inArea < scrollRows
        ? scanned(fixedTop + Math.floorMod(inArea + by, scrollRows))
        : row;
  }

  /** Whether partial mode drives a line. Its area may wrap around the ends. */
  boolean drives(int line) {
    if (!partial) {
      return true;
    }
    boolean fromStart = scanned(line) >= partialStart;
    boolean toEnd = scanned(line) <= partialEnd;
    return partialStart <= partialEnd ? fromStart && toEnd : fromStart || toEnd;
  }

  /** What a read command shifts out, from the top bit. The long ones begin with a dummy clock. */
  long answer(Dcs command, int id) {
    return switch (command) {
      case RDDID -> (long) id << 39;
      case RDDST -> Integer.toUnsignedLong(status()) << 31;
      default -> (long) (oneByte(command, id) & 0xFF) << 56;
    };
  }

  private int oneByte(Dcs command, int id) {
    return switch (command) {
      case RDDPM -> bit(awake, 7) | modes() << 3 | bit(on, 2);
      case RDDMADCTL -> madctl;
      case RDDCOLMOD -> colmod;
      case RDDIM -> bit(scrolling, 7) | bit(inverted, 5) | gammaCurve;
      case RDDSM -> bit(tearing, 7) | bit(tearingEachLine, 6);
      case RDDSDR -> awake ? 0xC0 : 0;
      case RDID1 -> id >> 16;
      case RDID2 -> id >> 8;
      case RDID3 -> id;
      default -> 0;
    };
  }

  private int status() {
    return bit(awake, 31)
        | (madctl & 0xFC) << 23
        | (colmod & 7) << 20
        | modes() << 16
        | bit(scrolling, 15)
        | bit(inverted, 13)
        | bit(on, 10)
        | bit(tearing, 9)
        | gammaCurve << 6
        | bit(tearingEachLine, 5);
  }

  private int modes() {
    return bit(idle, 3) | bit(partial, 2) | bit(awake, 1) | bit(!partial, 0);
  }

  private static int bit(boolean set, int position) {
    return set ? 1 << position : 0;
  }
}
