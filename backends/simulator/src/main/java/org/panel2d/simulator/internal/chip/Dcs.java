package org.panel2d.simulator.internal.chip;

import java.util.Arrays;

/** The commands of the MIPI Display Command Set, by their datasheet names. */
enum Dcs {
  NOP(0x00),
  SWRESET(0x01),
  RDDID(0x04),
  RDDST(0x09),
  RDDPM(0x0A),
  RDDMADCTL(0x0B),
  RDDCOLMOD(0x0C),
  RDDIM(0x0D),
  RDDSM(0x0E),
  RDDSDR(0x0F),
  SLPIN(0x10),
  SLPOUT(0x11),
  PTLON(0x12),
  NORON(0x13),
  INVOFF(0x20),
  INVON(0x21),
  GAMSET(0x26),
  DISPOFF(0x28),
  DISPON(0x29),
  CASET(0x2A),
  RASET(0x2B),
  RAMWR(0x2C),
  PTLAR(0x30),
  VSCRDEF(0x33),
  TEOFF(0x34),
  TEON(0x35),
  MADCTL(0x36),
  VSCSAD(0x37),
  IDMOFF(0x38),
  IDMON(0x39),
  COLMOD(0x3A),
  RAMWRC(0x3C),
  TESCAN(0x44),
  WRDISBV(0x51),
  WRCTRLD(0x53),
  RDID1(0xDA),
  RDID2(0xDB),
  RDID3(0xDC),
  /** Any other, which each maker defines in its own way. */
  VENDOR(-1);

  private static final Dcs[] BY_OPCODE = new Dcs[256];

  static {
    Arrays.fill(BY_OPCODE, VENDOR);
    Arrays.stream(values()).filter(c -> c != VENDOR).forEach(c -> BY_OPCODE[c.opcode] = c);
  }

  private final int opcode;

  Dcs(int opcode) {
    this.opcode = opcode;
  }

  static Dcs of(int opcode) {
    return opcode < 0 ? VENDOR : BY_OPCODE[opcode];
  }

  static String nameOf(int opcode) {
    return of(opcode) == VENDOR ? "" : of(opcode).name();
  }

  boolean isRead() {
    return (opcode >= RDDID.opcode && opcode <= RDDSDR.opcode) || opcode >= RDID1.opcode;
  }

  boolean takesPixels() {
    return this == RAMWR || this == RAMWRC;
  }
}
