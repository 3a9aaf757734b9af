package org.panel2d.awt.internal.window;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.peer.ComponentPeer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.screen.Events;
import sun.awt.AWTAccessor;
import sun.awt.KeyboardFocusManagerPeerImpl;
import sun.awt.SunToolkit;
import sun.java2d.SunGraphics2D;
import sun.java2d.pipe.Region;

/**
 * The peer of a heavyweight component, and by itself that of a canvas or a panel. The heavyweights
 * of a window form a tree and share its pixels; each draws only where no other is in front of it.
 */
public class HeavyPeer<T extends Component> extends PaintedPeer<T> {
  private final @Nullable HeavyPeer<?> parent;

  /** The frontmost comes first. */
  private final List<HeavyPeer<?>> children = new CopyOnWriteArrayList<>();

  /** In the parent's coordinates, or for a window the screen's. Replaced, never changed. */
  volatile Rectangle bounds;

  volatile boolean visible;
  volatile @Nullable Region shape;

  /** Makes the peer of a component whose parent has its peer already. */
  public HeavyPeer(T target, WindowManager manager) {
    this(target, manager, of(SunToolkit.getNativeContainer(target)));
    visible = target.isVisible();
  }

  HeavyPeer(T target, WindowManager manager, @Nullable HeavyPeer<?> parent) {
    super(target, manager);
    this.parent = parent;
    bounds = AWTAccessor.getComponentAccessor().getBounds(target);
  }

  /** The peer of a component, if it is a heavyweight and has one. */
  public static @Nullable HeavyPeer<?> of(@Nullable Component component) {
    ComponentPeer peer =
        component == null ? null : AWTAccessor.getComponentAccessor().getPeer(component);
    return peer instanceof HeavyPeer<?> heavy ? heavy : null;
  }

  /** The window that this is in. */
  TopLevel<?> window() {
    return Objects.requireNonNull(parent, "a component outside any window").window();
  }

  /** All of the component, in its own coordinates. */
  protected final Rectangle area() {
    return new Rectangle(bounds.getSize());
  }

  /** The part of it where its children show. */
  protected final Rectangle interior() {
    Insets insets = getInsets();
    Rectangle all = area();
    return new Rectangle(
        insets.left,
        insets.top,
        all.width - insets.left - insets.right,
        all.height - insets.top - insets.bottom);
  }

  final boolean isShowing() {
    return visible && (parent == null || parent.isShowing());
  }

  /** A disabled heavyweight takes no input, and neither does any within it. */
  protected final boolean isEnabled() {
    return target.isEnabled() && (parent == null || parent.isEnabled());
  }

  private Point locationInWindow() {
    if (parent == null) {
      return new Point();
    }
    Point location = parent.locationInWindow();
    location.translate(bounds.x, bounds.y);
    return location;
  }

  @Override
  public Point getLocationOnScreen() {
    Point location = locationInWindow();
    Rectangle window = window().bounds;
    location.translate(window.x, window.y);
    return location;
  }

  /** What it covers, in its parent's coordinates. */
  final Region outline() {
    Rectangle at = bounds;
    Region cut = shape;
    return cut == null
        ? Region.getInstance(at)
        : cut.getTranslatedRegion(at.x, at.y).getIntersection(at);
  }

  /** What is left of it by its ancestors and the siblings in front, in its own coordinates. */
  private Region uncovered() {
    if (parent == null) {
      return Region.getInstance(area());
    }
    Rectangle at = bounds;
    Region region = visible ? outline() : Region.EMPTY_REGION;
    region = region.getIntersection(parent.uncovered()).getIntersection(parent.interior());
    for (HeavyPeer<?> sibling : parent.children) {
      if (sibling == this) {
        break;
      }
      if (sibling.visible && sibling.bounds.intersects(at)) {
        region = region.getDifference(sibling.outline());
      }
    }
    return region.getTranslatedRegion(-at.x, -at.y);
  }

  @Override
  final Graphics2D graphics() {
    Region region = uncovered();
    for (HeavyPeer<?> child : children) {
      if (child.visible) {
        region = region.getDifference(child.outline().getIntersection(interior()));
      }
    }
    Point at = locationInWindow();
    SunGraphics2D g = window().backing().graphics();
    g.constrain(at.x, at.y, bounds.width, bounds.height, region);
    g.setColor(target.getForeground());
    g.setBackground(target.getBackground());
    g.setFont(target.getFont());
    return g;
  }

  /** The frontmost heavyweight at a point of this one. */
  final HeavyPeer<?> peerAt(int x, int y) {
    if (interior().contains(x, y)) {
      for (HeavyPeer<?> child : children) {
        if (child.visible && child.outline().contains(x, y)) {
          return child.peerAt(x - child.bounds.x, y - child.bounds.y);
        }
      }
    }
    return this;
  }

  @Override
  protected final void expose() {
    expose(area());
  }

  private void expose(Rectangle wanted) {
    Rectangle part = wanted.intersection(area());
    if (part.isEmpty() || !isShowing()) {
      return;
    }
    clearAndPaint(part);
    for (HeavyPeer<?> child : children) {
      Rectangle at = child.bounds;
      child.expose(new Rectangle(part.x - at.x, part.y - at.y, part.width, part.height));
    }
    manager.frames().exposed();
  }

  /** Makes a change to the tree, and repaints what it uncovers or covers. */
  private void rearrange(Runnable change) {
    synchronized (Events.LOCK) {
      Rectangle before = bounds;
      boolean wasVisible = visible;
      change.run();
      if (parent != null && (wasVisible || visible) && parent.isShowing()) {
        parent.expose(before);
        if (!before.equals(bounds)) {
          expose();
        }
        manager.mouse().refresh();
      }
    }
  }

  @Override
  public void setVisible(boolean show) {
    if (show != visible) {
      rearrange(() -> visible = show);
    }
  }

  @Override
  public void setBounds(int x, int y, int width, int height, int operation) {
    var wanted = new Rectangle(x, y, width, height);
    if (!wanted.equals(bounds)) {
      rearrange(() -> bounds = wanted);
    }
  }

  @Override
  public void applyShape(@Nullable Region region) {
    rearrange(() -> shape = region);
  }

  /** AWT calls this for every new peer, which is when it joins the tree. */
  @Override
  public void setZOrder(@Nullable ComponentPeer inFront) {
    if (parent != null) {
      List<HeavyPeer<?>> siblings = parent.children;
      rearrange(
          () -> {
            siblings.remove(this);
            siblings.add(siblings.indexOf(inFront) + 1, this);
          });
    }
  }

  @Override
  public void dispose() {
    setVisible(false);
    if (parent != null) {
      parent.children.remove(this);
    }
    manager.focus().forget(target);
  }

  @Override
  public void setEnabled(boolean enabled) {
    for (HeavyPeer<?> child : children) {
      child.setEnabled(enabled);
    }
  }

  @Override
  public Insets getInsets() {
    return new Insets(0, 0, 0, 0);
  }

  @Override
  public Dimension getMinimumSize() {
    return bounds.getSize();
  }

  @Override
  public Dimension getPreferredSize() {
    return getMinimumSize();
  }

  @Override
  public boolean requestFocus(
      Component lightweight,
      boolean temporary,
      boolean mayChangeWindow,
      long time,
      FocusEvent.Cause cause) {
    return manager.focus().request(this, lightweight, temporary, mayChangeWindow, time, cause);
  }

  @Override
  public void handleEvent(AWTEvent event) {
    super.handleEvent(event);
    if (event instanceof MouseEvent mouse && mouse.getID() == MouseEvent.MOUSE_PRESSED) {
      if (!mouse.isConsumed()
          && !target.isFocusOwner()
          && KeyboardFocusManagerPeerImpl.shouldFocusOnClick(target)) {
        KeyboardFocusManagerPeerImpl.requestFocusFor(target, FocusEvent.Cause.MOUSE_EVENT);
      }
    } else if (event instanceof KeyEvent key && key.getID() == KeyEvent.KEY_PRESSED) {
      if (!key.isConsumed() && key.getKeyCode() == KeyEvent.VK_F10 && key.getModifiersEx() == 0) {
        window().openMenuBar();
      }
    }
  }
}
