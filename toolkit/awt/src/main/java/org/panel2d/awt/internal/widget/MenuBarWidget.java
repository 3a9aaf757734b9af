package org.panel2d.awt.internal.widget;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Frame;
import java.awt.Graphics2D;
import java.awt.Menu;
import java.awt.MenuBar;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.peer.MenuBarPeer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.screen.Events;
import org.panel2d.awt.internal.window.FrameWindow;
import org.panel2d.awt.internal.window.HeavyPeer;
import org.panel2d.awt.internal.window.MenuStrip;
import org.panel2d.awt.internal.window.WindowManager;

/** The peer of a menu bar. On a narrow screen its titles take several rows. */
public final class MenuBarWidget implements MenuBarPeer, MenuStrip {
  private record Title(Menu menu, String label, boolean enabled) {}

  private final MenuBar target;
  private final WindowManager manager;
  private volatile List<Title> titles = List.of();
  private volatile FontMetrics metrics;
  private volatile int opened = -1;

  /** A finger moves and then presses, and that press must not close what the move opened. */
  private boolean slid;

  private @Nullable OpenMenus menus;

  /** Makes the peer of {@code target}. */
  public MenuBarWidget(MenuBar target, WindowManager manager) {
    this.target = target;
    this.manager = manager;
    metrics = Look.metrics(target.getFont());
    read();
  }

  private void read() {
    metrics = Look.metrics(target.getFont());
    titles =
        IntStream.range(0, target.getMenuCount())
            .mapToObj(target::getMenu)
            .sorted(Comparator.comparing(menu -> menu.equals(target.getHelpMenu())))
            .map(menu -> new Title(menu, Look.orEmpty(menu.getLabel()), menu.isEnabled()))
            .toList();
  }

  /** Reads the titles anew, later: the caller may hold a menu's monitor, or be halfway done. */
  void changed() {
    Events.later(
        () -> {
          synchronized (Events.LOCK) {
            read();
            FrameWindow frame = frame();
            if (frame != null) {
              frame.refit();
            }
          }
        });
  }

  private @Nullable FrameWindow frame() {
    return target.getParent() instanceof Frame frame
            && HeavyPeer.of(frame) instanceof FrameWindow peer
        ? peer
        : null;
  }

  private int rowHeight() {
    return metrics.getHeight() + Look.PAD + 2;
  }

  private List<Rectangle> layOut(List<Title> all, Rectangle place) {
    var cells = new ArrayList<Rectangle>();
    var at = new Point();
    for (Title title : all) {
      int width = metrics.stringWidth(title.label()) + 4 * Look.PAD;
      if (at.x > 0 && place.width > 0 && at.x + width > place.width) {
        at.move(0, at.y + rowHeight());
      }
      cells.add(new Rectangle(place.x + at.x, place.y + at.y, width, rowHeight()));
      at.x += width;
    }
    return cells;
  }

  private List<Rectangle> cells() {
    FrameWindow frame = frame();
    return frame == null ? List.of() : layOut(titles, frame.menuBarBounds());
  }

  private int indexAt(Point point) {
    List<Rectangle> cells = cells();
    return IntStream.range(0, cells.size())
        .filter(i -> cells.get(i).contains(point))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public int height(int width) {
    List<Rectangle> cells = layOut(titles, new Rectangle(width, 0));
    return (cells.isEmpty() ? 0 : cells.get(cells.size() - 1).y) + rowHeight();
  }

  @Override
  public void paint(Graphics2D screen, Rectangle place) {
    Graphics2D g = (Graphics2D) screen.create();
    g.clip(place);
    g.setFont(metrics.getFont());
    g.setColor(Look.FACE);
    g.fill(place);
    g.setColor(Look.EDGE);
    g.fillRect(place.x, place.y + place.height - 1, place.width, 1);
    List<Title> all = titles;
    List<Rectangle> cells = layOut(all, place);
    for (int i = 0; i < all.size(); i++) {
      if (i == opened) {
        g.setColor(Look.ACCENT);
        g.fill(cells.get(i));
      }
      g.setColor(i == opened ? Look.ON_ACCENT : all.get(i).enabled() ? Look.TEXT : Look.DISABLED);
      Look.text(g, all.get(i).label(), cells.get(i).x + 2 * Look.PAD, cells.get(i));
    }
    g.dispose();
  }

  @Override
  public void press(Point point) {
    slid = false;
    show(indexAt(point), false);
  }

  @Override
  public void open() {
    step(1, true);
  }

  /** Opens the menu that the pointer has moved to. */
  void slideTo(Point point) {
    int index = indexAt(point);
    if (index != opened && show(index, false)) {
      slid = true;
    }
  }

  boolean isJustOpened(Point point) {
    boolean just = slid && indexAt(point) == opened;
    slid = false;
    return just;
  }

  /** Opens the next menu that is enabled. Returns whether there was one. */
  boolean step(int direction, boolean wraps) {
    int count = titles.size();
    for (int i = 1; i <= count; i++) {
      int index = opened + i * direction;
      if (show(wraps ? Math.floorMod(index, count) : index, true)) {
        return true;
      }
    }
    return false;
  }

  private boolean show(int index, boolean byKey) {
    List<Rectangle> cells = cells();
    if (index < 0 || index >= cells.size() || !titles.get(index).enabled()) {
      return false;
    }
    Menu menu = titles.get(index).menu();
    var list = new Dropdown(Row.of(menu), Look.metrics(menu.getFont()), cells.get(index), manager);
    if (byKey) {
      list.step(1);
    }
    menus = OpenMenus.show(list, this, manager);
    opened = index;
    return true;
  }

  void closed() {
    opened = -1;
  }

  @Override
  public void addMenu(Menu menu) {
    changed();
  }

  @Override
  public void delMenu(int index) {
    changed();
  }

  @Override
  public void addHelpMenu(Menu menu) {
    changed();
  }

  @Override
  public void setFont(@Nullable Font font) {
    changed();
  }

  @Override
  public void dispose() {
    if (menus != null) {
      manager.release(menus);
    }
  }
}
