package org.panel2d.widgets;

import java.awt.Rectangle;
import java.time.Duration;
import java.util.function.Consumer;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Tone;

/**
 * A control whose content moves up and down by drag, fling, wheel or turn. It moves by whole
 * pixels, so that the rows which stay in view are unchanged and the panel's controller can scroll
 * them.
 */
abstract class Scrolling extends Control {
  private static final Duration FLING_TIME = Duration.ofMillis(900);

  /** Pixels a second below which a lifted finger just stops. */
  private static final int SLOWEST_FLING = 60;

  private final Motion position = new Motion(this, this::scrolled);
  private boolean flung;

  Scrolling() {
    super(Use.BROWSE);
  }

  abstract long contentHeight();

  /** The part of the control in which the content moves. */
  Rectangle viewport() {
    return area();
  }

  boolean showsThumb() {
    return overflows();
  }

  void scrolled() {
    repaint();
  }

  final long offset() {
    return Math.round(limit(position.value()));
  }

  /** Where the content will be once it has come to rest. */
  final long goal() {
    return Math.round(limit(position.target()));
  }

  final long maxOffset() {
    return Math.max(0, contentHeight() - viewport().height);
  }

  private double limit(double offset) {
    return Math.max(0, Math.min(Math.rint(offset), (double) maxOffset()));
  }

  final boolean overflows() {
    return maxOffset() > 0;
  }

  final void jumpTo(long offset) {
    position.jump(limit((double) offset));
  }

  final void scrollBy(long pixels) {
    flung = false;
    position.to(limit((double) (goal() + pixels)));
  }

  /** Scrolls as little as brings this stretch of the content into view. */
  final void reveal(long top, long bottom) {
    scrollBy(Math.min(top, Math.max(goal(), bottom - viewport().height)) - goal());
  }

  /** Stops a fling, and says whether it was so fast that the finger meant nothing more. */
  final boolean catchFling() {
    boolean fast = flung && Math.abs(goal() - offset()) > style().em();
    if (flung) {
      jumpTo(offset());
      flung = false;
    }
    return fast;
  }

  @Override
  protected final boolean grab(int x, int y, boolean horizontal) {
    return !horizontal && overflows();
  }

  @Override
  protected final void drag(int x, int y, int dx, int dy) {
    jumpTo(offset() - dy);
  }

  @Override
  protected final void drop(double speedX, double speedY) {
    if (Math.abs(speedY) > SLOWEST_FLING) {
      flung = true;
      // A cubic ease starts at three times its mean speed, which is then the finger's.
      position.to(limit(offset() - speedY * FLING_TIME.toMillis() / 3000), FLING_TIME);
    }
  }

  @Override
  protected void turn(int steps) {
    scrollBy((long) steps * Math.min(2 * style().controlHeight(), viewport().height * 2 / 3));
  }

  @Override
  protected void click() {
    screen().focus.leave();
  }

  @Override
  protected Rectangle focusBounds() {
    if (!isEntered()) {
      return area();
    }
    Rectangle thumb = thumb();
    thumb.grow(1, 1);
    return thumb;
  }

  @Override
  final Consumer<Pen> foreground() {
    return pen -> {
      if (showsThumb()) {
        Rectangle thumb = thumb();
        pen.color(Tone.TRACK, Tone.MUTED, 0.6).box(thumb.x, thumb.y, thumb.width, thumb.height, 1);
      }
    };
  }

  private Rectangle thumb() {
    Rectangle view = viewport();
    int thickness = style().isTiny() ? 1 : style().em(0.17);
    int track = view.height - 4;
    long share = (long) track * view.height / Math.max(1, contentHeight());
    int length = (int) Math.min(track, Math.max(style().em(), share));
    int y = (int) ((track - length) * offset() / Math.max(1, maxOffset()));
    return new Rectangle(
        width() - thickness - (style().isTiny() ? 0 : 1), view.y + 2 + y, thickness, length);
  }
}
