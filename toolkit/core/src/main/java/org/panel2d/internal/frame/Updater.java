package org.panel2d.internal.frame;

import org.jspecify.annotations.Nullable;
import org.panel2d.internal.plan.Changes;
import org.panel2d.internal.plan.Plan;
import org.panel2d.internal.plan.Planner;
import org.panel2d.panel.Costs;
import org.panel2d.panel.Panel;
import org.panel2d.panel.Size;

/** Makes a panel show one frame after another, by the cheapest means that it finds. */
public final class Updater {
  private final Panel panel;
  private final int height;
  private final Shadow shadow;
  private final Planner planner;
  private final @Nullable Scroller scroller;

  private Option best;
  private Option other;
  private Scroll scroll = Scroll.NONE;
  private boolean scrollSent = true;

  /** The work of one frame. */
  public record Work(int pixelsChanged, int pixelsSent, int windows) {}

  /** Starts with no knowledge of the panel's memory. */
  public Updater(Panel panel, boolean mayScroll) {
    Size size = panel.size();
    this.panel = panel;
    this.height = size.height();
    this.shadow = new Shadow(size);
    this.planner = new Planner(size, panel.alignment(), panel.spansPages());
    this.scroller = mayScroll && panel.canScroll() ? new Scroller(size, shadow.pixels()) : null;
    this.best = new Option(size);
    this.other = new Option(size);
  }

  /** Stops trusting the controller's memory and scroll position. */
  public void forget() {
    forget(0, 1);
  }

  /** Stops trusting the scroll position, and one of {@code slices} equal bands of memory. */
  public void forget(int slice, int slices) {
    shadow.forget(height * slice / slices, height * (slice + 1) / slices);
    scrollSent = scroll.height() == 0;
  }

  /** Whether the panel can no longer show its memory turned, so that an update is due. */
  public boolean mustUnscroll() {
    return scroll.offset() != 0 && !panel.canScroll();
  }

  /** Sends what it takes to show {@code frame}. */
  public Work update(int[] frame) {
    best.compare(frame, mustUnscroll() ? scroll.movedBy(-scroll.offset()) : scroll);
    int changed = best.changes.count();
    Costs costs = panel.costs();
    if (scroller != null
        && panel.canScroll()
        && scrollSent
        && scroller.findsMove(frame, scroll, best.changes, costs)) {
      chooseScroll(scroller, frame, costs);
    } else {
      best.plan(costs);
    }
    send(frame);
    return new Work(changed, best.plan.pixels(), best.plan.size());
  }

  private void chooseScroll(Scroller scroller, int[] frame, Costs costs) {
    best.price = Double.NaN;
    consider(frame, scroller.inBand(scroll), costs, 0);
    consider(frame, scroller.inNewBand(scroll), costs, scroller.credit());
    consider(frame, scroller.inWholeSteps(scroll), costs, scroller.credit());
    if (best.scroll.difference(scroll) > 0) {
      scroller.bandChanged();
    }
    if (Double.isNaN(best.price)) {
      best.plan(costs);
    }
  }

  /** Makes {@code candidate} the best option if it is cheaper, after taking {@code credit} off. */
  private void consider(int[] frame, @Nullable Scroll candidate, Costs costs, double credit) {
    if (candidate == null) {
      return;
    }
    other.compare(frame, candidate);
    other.plan(costs);
    other.price += costs.rows() + costs.columns() - credit; // scrolling is about two commands
    // Not scrolling costs at least its changed pixels, which mostly settles it without a plan.
    if (Double.isNaN(best.price) && other.price >= best.changes.count() * costs.pixel()) {
      best.plan(costs);
    }
    if (Double.isNaN(best.price) || other.price < best.price) {
      Option loser = best;
      best = other;
      other = loser;
    }
  }

  private void send(int[] frame) {
    Plan plan = best.plan;
    boolean scrolls = !scrollSent || !best.scroll.equals(scroll);
    scroll = best.scroll;
    shadow.accept(frame, scroll, best.changes);
    try {
      transmit(plan, scrolls);
    } catch (RuntimeException | Error e) {
      forget();
      throw e;
    }
  }

  private void transmit(Plan plan, boolean scrolls) {
    if (scrolls || plan.size() > 0) {
      panel.beginFrame();
    }
    if (scrolls) {
      panel.scroll(scroll.top(), scroll.height(), scroll.offset());
      scrollSent = true;
    }
    for (int i = 0; i < plan.size(); i++) {
      panel.write(plan.x(i), plan.y(i), plan.width(i), plan.height(i), shadow.pixels());
    }
    planner.sent(plan);
    panel.endFrame();
  }

  /** One way to show the frame: a scroll position, and the windows that it leaves to send. */
  private final class Option {
    final Changes changes;
    final Plan plan = new Plan();
    Scroll scroll = Scroll.NONE;

    /** In nanoseconds; not a number until it is planned. */
    double price;

    Option(Size size) {
      changes = new Changes(size);
    }

    void compare(int[] frame, Scroll position) {
      scroll = position;
      shadow.compare(frame, position, changes);
    }

    void plan(Costs costs) {
      price = planner.plan(changes, costs, plan);
    }
  }
}
