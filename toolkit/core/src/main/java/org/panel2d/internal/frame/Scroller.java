package org.panel2d.internal.frame;

import org.jspecify.annotations.Nullable;
import org.panel2d.internal.plan.Changes;
import org.panel2d.panel.Costs;
import org.panel2d.panel.Size;

/**
 * Proposes scroll positions for a frame whose content moved.
 *
 * <p>One frame shows only where content happens to be, so the band is learned over a run of frames.
 * Changing the band of a scrolled panel shuffles its rows and costs a repaint, which no single
 * frame can justify. So each frame in a band that fits badly earns credit for what that wastes, and
 * the band changes once the credit pays for it.
 */
final class Scroller {
  /** Fewer changed rows than this are not worth a search. */
  private static final int FEWEST_ROWS = 16;

  private final Motion motion;
  private final int width;

  private Scroll wanted = Scroll.NONE;
  private int shift;
  private double credit;

  Scroller(Size size, int[] memory) {
    this.motion = new Motion(size, memory);
    this.width = size.width();
  }

  /** Whether a band of {@code frame} is the glass's picture, moved. */
  boolean findsMove(int[] frame, Scroll current, Changes changes, Costs costs) {
    if (changes.rows() < FEWEST_ROWS) {
      return false;
    }
    shift = motion.shift(frame, current, changes);
    Scroll band = shift == 0 ? null : motion.band(frame, shift, changes);
    if (band == null) {
      if (changes.rows() > wanted.height()) {
        wanted = Scroll.NONE; // another page has come up
      }
      return false;
    }
    wanted = 2 * wanted.overlap(band) > band.height() ? union(wanted, band) : band;
    int misfit = wanted.difference(current);
    boolean stuck = misfit > 0 && current.offset() != 0;
    // Typical content fills about half of a row.
    credit = stuck ? credit + misfit * (width / 2.0) * costs.pixel() : 0;
    return true;
  }

  private static Scroll union(Scroll a, Scroll b) {
    int top = Math.min(a.top(), b.top());
    return new Scroll(top, Math.max(a.bottom(), b.bottom()) - top, 0);
  }

  /** The move within the band that the panel has, or null if that band is somewhere else. */
  @Nullable Scroll inBand(Scroll current) {
    return current.overlap(wanted) > Math.abs(shift) ? current.movedBy(shift) : null;
  }

  /** The move within the band that fits best, or null if the panel has that band. */
  @Nullable Scroll inNewBand(Scroll current) {
    return wanted.difference(current) > 0 ? wanted.movedBy(shift) : null;
  }

  /** How many nanoseconds more than the best option a change of band may cost. */
  double credit() {
    return credit;
  }

  void bandChanged() {
    credit = 0;
  }
}
