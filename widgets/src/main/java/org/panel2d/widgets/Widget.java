package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panel2d.Subscription;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Style;

/**
 * A rectangle of a screen. A widget of your own says how large it would like to be and paints
 * itself; one that takes input extends {@link Control}.
 *
 * <p>Any thread may build widgets. Once they are on a screen, their setters belong to its UI
 * thread, and other threads go through a {@link Value} or {@link Screen#post}.
 */
public abstract class Widget {
  private static final int WIDTHS_REMEMBERED = 8;

  private final List<Widget> children = new ArrayList<>(0);
  private final List<Binding<?>> bindings = new ArrayList<>(0);
  private final List<Runnable> cleanups = new ArrayList<>(0);
  private final Map<Integer, Dimension> measured = new HashMap<>();

  /** In the parent's coordinates. */
  final Rectangle frame = new Rectangle();

  private @Nullable Widget parent;
  private volatile @Nullable Screen screen;
  private boolean visible = true;
  private boolean arranged;
  private double weight;
  private Dimension fixed = new Dimension();
  private long animationTime;
  private @Nullable Subscription nextFrame;

  /** For subclasses. */
  protected Widget() {}

  /** Returns the size that the widget would like, given that it can be no wider than this. */
  protected abstract Dimension measure(int availableWidth);

  /** Paints the whole widget over its background. It cannot paint outside its bounds. */
  protected abstract void paint(Pen pen);

  /** Gives the widget this share of the room that is left in its row or column. */
  public final Widget weight(double share) {
    if (!(share >= 0 && Double.isFinite(share))) {
      throw new IllegalArgumentException("a weight is 0 or more, not " + share);
    }
    if (differs(weight, share)) {
      weight = share;
      invalidate();
    }
    return this;
  }

  /** Asks for a size in pixels in place of the measured one. A side of 0 stays as measured. */
  public final Widget size(int width, int height) {
    if (differs(fixed, new Dimension(width, height))) {
      fixed = new Dimension(width, height);
      invalidate();
    }
    return this;
  }

  /** Shows or hides the widget. A hidden one takes no room and no input. */
  public final Widget visible(boolean shown) {
    if (differs(visible, shown)) {
      place(0, 0, 0, 0);
      visible = shown;
      invalidate();
    }
    return this;
  }

  /** Shows the widget whenever the signal is true. */
  public final Widget visible(Signal<Boolean> shown) {
    bind(shown, this::visible);
    return this;
  }

  /** Where the widget is on the screen, as of the last frame. */
  public final Rectangle bounds() {
    var bounds = new Rectangle(frame);
    for (Widget above = parent; above != null; above = above.parent) {
      bounds.translate(above.frame.x, above.frame.y);
    }
    return bounds;
  }

  /** Paints the widget again in the next frame. */
  public final void repaint() {
    if (screen != null) {
      checkThread();
      screen.damage(visibleBounds());
    }
  }

  /** Measures, places and paints the widget again in the next frame. */
  protected final void relayout() {
    repaint();
    invalidate();
  }

  /** The width that the layout gave. */
  protected final int width() {
    return frame.width;
  }

  /** The height that the layout gave. */
  protected final int height() {
    return frame.height;
  }

  /** The widget's bounds in its own coordinates. */
  protected final Rectangle area() {
    return new Rectangle(frame.width, frame.height);
  }

  /** The colors and sizes of the screen that the widget is on. */
  protected final Style style() {
    return screen().style();
  }

  /** Hands a signal's value to {@code target}: now, and on the UI thread whenever it changes. */
  protected final <T> void bind(Signal<T> signal, Consumer<? super T> target) {
    checkThread();
    var binding = new Binding<>(signal, target);
    bindings.add(binding);
    whenDetached(binding::disconnect);
    binding.apply();
    if (screen != null) {
      binding.connect(screen.loop);
    }
  }

  /**
   * The time in seconds, for an animation without end. Calling this from {@link #paint} asks for
   * another frame, so the animation costs nothing while the widget is out of sight.
   */
  protected final double animationTime() {
    Loop loop = screen().loop;
    if (nextFrame == null) {
      nextFrame =
          loop.at(
              loop.next(Loop.FRAME),
              () -> {
                nextFrame = null;
                animationTime = loop.now();
                repaint();
              });
    }
    return animationTime / 1e9;
  }

  /**
   * Begins a setter: refuses the wrong thread and null, and says whether there is anything to do.
   */
  final boolean differs(@Nullable Object before, Object after) {
    checkThread();
    return !after.equals(before);
  }

  final void checkThread() {
    Screen on = screen;
    if (on != null && !on.loop.isCurrent()) {
      throw new IllegalStateException(
          "a widget on a screen belongs to the UI thread; bind it to a Value, or use Screen.post");
    }
  }

  final Screen screen() {
    Screen on = screen;
    if (on == null) {
      throw new IllegalStateException("this widget is not on a screen");
    }
    return on;
  }

  /** The text by which a test finds the widget. */
  String wording() {
    return "";
  }

  /** Where on the screen the widget shows this text. It is empty if it does not. */
  Rectangle locate(String text) {
    return wording().equals(text) ? visibleBounds() : new Rectangle();
  }

  /** Closes the innermost thing that can be closed, and says whether there was one. */
  boolean goBack() {
    return shownChildren().stream().anyMatch(Widget::goBack);
  }

  /** Places the children. */
  void arrange() {}

  /** Paints over the children. */
  @Nullable Consumer<Pen> foreground() {
    return null;
  }

  final double weight() {
    return weight;
  }

  final @Nullable Widget parent() {
    return parent;
  }

  final List<Widget> children() {
    return children;
  }

  final List<Widget> shownChildren() {
    List<Widget> shown = new ArrayList<>(children);
    shown.removeIf(child -> !child.visible);
    return shown;
  }

  /** This widget and all that it shows, parents first. */
  final Stream<Widget> tree() {
    return Stream.concat(Stream.of(this), shownChildren().stream().flatMap(Widget::tree));
  }

  /** This widget, its parent, and so on up. */
  final Stream<Widget> lineage() {
    return Stream.iterate(this, Objects::nonNull, Widget::parent);
  }

  final boolean isShowing() {
    return screen != null && !frame.isEmpty() && lineage().allMatch(widget -> widget.visible);
  }

  /** The part of the screen that the widget has, after its ancestors have clipped it. */
  final Rectangle visibleBounds() {
    var bounds = new Rectangle(frame);
    for (Widget above = parent; above != null; above = above.parent) {
      bounds.translate(above.frame.x, above.frame.y);
      bounds = bounds.intersection(above.frame);
    }
    return bounds;
  }

  final void adopt(Widget child) {
    adopt(children.size(), child);
  }

  final void adopt(int index, Widget child) {
    checkThread();
    if (child.parent != null || lineage().anyMatch(child::equals)) {
      throw new IllegalArgumentException(
          "this " + child.getClass().getSimpleName() + " is already in use; remove it first");
    }
    children.add(index, child);
    child.parent = this;
    invalidate();
    if (screen != null) {
      child.attach(screen);
    }
  }

  final void disown(Widget child) {
    checkThread();
    if (children.remove(child)) {
      child.place(0, 0, 0, 0);
      child.detach();
      child.parent = null;
      invalidate();
    }
  }

  final void attach(Screen to) {
    List<Widget> present = List.copyOf(children);
    frame.setSize(0, 0);
    measured.clear();
    arranged = false;
    screen = to;
    for (Binding<?> binding : bindings) {
      binding.connect(to.loop);
      to.loop.guard(binding::apply);
    }
    present.forEach(child -> child.attach(to));
  }

  /** Leaves nothing of the widget with a signal or with the UI thread. */
  final void detach() {
    screen = null;
    cleanups.forEach(Runnable::run);
    if (nextFrame != null) {
      nextFrame.close();
      nextFrame = null;
    }
    children.forEach(Widget::detach);
  }

  final void whenDetached(Runnable cleanup) {
    cleanups.add(cleanup);
  }

  /** Asks for a new layout, in which only what moves is painted again. */
  final void invalidate() {
    for (Widget widget = this; widget != null; widget = widget.parent) {
      widget.measured.clear();
      widget.arranged = false;
    }
  }

  final void invalidateAll() {
    invalidate();
    children.forEach(Widget::invalidateAll);
  }

  /**
   * The size that the widget wants, measured once for each width. The caller must not change it.
   */
  final Dimension preferred(int availableWidth) {
    int available = fixed.width > 0 ? fixed.width : Math.max(0, availableWidth);
    Dimension known = measured.get(available);
    if (known != null) {
      return known;
    }
    var size = new Dimension();
    screen().loop.guard(() -> size.setSize(measure(available)));
    size.width = fixed.width > 0 ? fixed.width : Math.max(0, Math.min(size.width, available));
    size.height = fixed.height > 0 ? fixed.height : Math.max(0, size.height);
    if (measured.size() == WIDTHS_REMEMBERED) {
      measured.clear();
    }
    measured.put(available, size);
    return size;
  }

  final void place(int x, int y, int width, int height) {
    boolean resized = Math.max(0, width) != frame.width || Math.max(0, height) != frame.height;
    if (resized || x != frame.x || y != frame.y) {
      repaint();
      frame.setBounds(x, y, Math.max(0, width), Math.max(0, height));
      repaint();
      arranged &= !resized;
    }
    if (!arranged && screen != null && !frame.isEmpty()) {
      arranged = true;
      arrange();
    }
  }
}
