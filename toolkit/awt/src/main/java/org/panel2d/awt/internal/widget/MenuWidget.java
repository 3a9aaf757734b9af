package org.panel2d.awt.internal.widget;

import java.awt.Component;
import java.awt.Event;
import java.awt.Font;
import java.awt.Menu;
import java.awt.MenuBar;
import java.awt.MenuItem;
import java.awt.Rectangle;
import java.awt.peer.CheckboxMenuItemPeer;
import java.awt.peer.PopupMenuPeer;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.window.WindowManager;
import sun.awt.AWTAccessor;

/**
 * The peer of any menu or menu item. A menu is read when it opens, so a change matters only to a
 * title in a menu bar.
 */
public final class MenuWidget implements PopupMenuPeer, CheckboxMenuItemPeer {
  private final MenuItem target;
  private final WindowManager manager;
  private @Nullable OpenMenus open;

  /** Makes the peer of {@code target}. */
  public MenuWidget(MenuItem target, WindowManager manager) {
    this.target = target;
    this.manager = manager;
  }

  @Override
  @SuppressWarnings("deprecation") // The interface has not moved on from Java 1.0's event.
  public void show(Event event) {
    var anchor = new Rectangle(((Component) event.target).getLocationOnScreen());
    anchor.translate(event.x, event.y);
    var rows = Row.of((Menu) target);
    if (!rows.isEmpty()) {
      open =
          OpenMenus.show(
              new Dropdown(rows, Look.metrics(target.getFont()), anchor, manager), null, manager);
    }
  }

  private void changed() {
    if (target.getParent() instanceof MenuBar bar
        && AWTAccessor.getMenuComponentAccessor().getPeer(bar) instanceof MenuBarWidget peer) {
      peer.changed();
    }
  }

  @Override
  public void setLabel(@Nullable String label) {
    changed();
  }

  @Override
  public void setEnabled(boolean enabled) {
    changed();
  }

  @Override
  public void setFont(@Nullable Font font) {}

  @Override
  public void setState(boolean state) {}

  @Override
  public void addItem(MenuItem item) {}

  @Override
  public void delItem(int index) {}

  @Override
  public void dispose() {
    if (open != null) {
      manager.release(open);
    }
  }
}
