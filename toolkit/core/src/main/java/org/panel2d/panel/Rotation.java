package org.panel2d.panel;

/** How far the picture turns clockwise on the glass. */
public enum Rotation {
  DEG_0(0),
  DEG_90(90),
  DEG_180(180),
  DEG_270(270);

  private final int degrees;

  Rotation(int degrees) {
    this.degrees = degrees;
  }

  /** 0, 90, 180 or 270. */
  public int degrees() {
    return degrees;
  }

  /** The form that settings take, such as {@code 90}. */
  @Override
  public String toString() {
    return Integer.toString(degrees);
  }
}
