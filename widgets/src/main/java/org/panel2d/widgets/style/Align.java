package org.panel2d.widgets.style;

/** Where something goes along one axis of a larger space. */
public enum Align {
  /** Left or top. */
  START,
  /** In the middle. */
  CENTER,
  /** Right or bottom. */
  END,
  /** Over all of the space. Text, which cannot stretch, goes to the start. */
  FILL;

  /** How far from the start something goes that leaves so many pixels free. */
  public int offset(int free) {
    return switch (this) {
      case START, FILL -> 0;
      case CENTER -> free / 2;
      case END -> free;
    };
  }
}
