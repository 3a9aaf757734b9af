package org.panel2d.awt.internal.widget;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Scrollbar;
import java.awt.event.AdjustmentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.peer.ScrollbarPeer;
import org.panel2d.awt.internal.screen.Events;
import org.panel2d.awt.internal.window.WindowManager;

/** The peer of a scroll bar. The component itself keeps the numbers. */
public final class ScrollbarWidget extends Widget<Scrollbar> implements ScrollbarPeer {
  private static final int LENGTH = 50;

  private final Bar bar = new Bar(this::state, this::adjust);

  /** Makes the peer of {@code target}. */
  public ScrollbarWidget(Scrollbar target, WindowManager manager) {
    super(target, manager);
  }

  private Bar.State state() {
    return new Bar.State(
        area(),
        isVertical(),
        target.getValue(),
        target.getVisibleAmount(),
        target.getMinimum(),
        target.getMaximum(),
        target.getUnitIncrement(),
        target.getBlockIncrement());
  }

  private boolean isVertical() {
    return target.getOrientation() == Scrollbar.VERTICAL;
  }

  private void adjust(int type, int value, boolean adjusting) {
    target.setValueIsAdjusting(adjusting);
    target.setValue(value);
    Events.post(
        new AdjustmentEvent(
            target, AdjustmentEvent.ADJUSTMENT_VALUE_CHANGED, type, value, adjusting));
  }

  @Override
  protected void draw(Graphics2D g) {
    bar.draw(g, isEnabled());
    drawEdge(g, area());
  }

  @Override
  void mouse(MouseEvent event) {
    bar.mouse(event);
  }

  @Override
  void key(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_PRESSED) {
      switch (event.getKeyCode()) {
        case KeyEvent.VK_UP, KeyEvent.VK_LEFT -> bar.step(AdjustmentEvent.UNIT_DECREMENT);
        case KeyEvent.VK_DOWN, KeyEvent.VK_RIGHT -> bar.step(AdjustmentEvent.UNIT_INCREMENT);
        case KeyEvent.VK_PAGE_UP -> bar.step(AdjustmentEvent.BLOCK_DECREMENT);
        case KeyEvent.VK_PAGE_DOWN -> bar.step(AdjustmentEvent.BLOCK_INCREMENT);
        case KeyEvent.VK_HOME -> adjust(AdjustmentEvent.TRACK, target.getMinimum(), false);
        case KeyEvent.VK_END -> adjust(AdjustmentEvent.TRACK, state().clamp(Long.MAX_VALUE), false);
        default -> {}
      }
    }
  }

  @Override
  public Dimension getMinimumSize() {
    return isVertical()
        ? new Dimension(Bar.THICKNESS, LENGTH)
        : new Dimension(LENGTH, Bar.THICKNESS);
  }

  @Override
  public void setValues(int value, int visible, int minimum, int maximum) {
    redraw();
  }

  @Override
  public void setLineIncrement(int increment) {}

  @Override
  public void setPageIncrement(int increment) {}
}
