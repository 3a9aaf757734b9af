package org.panel2d.awt.internal.widget;

import java.awt.CheckboxMenuItem;
import java.awt.Menu;
import java.awt.MenuItem;
import java.awt.MenuShortcut;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.screen.Events;

/**
 * One row of an open menu or choice, as it was when that opened.
 *
 * @param action what picking it does, on the event thread
 */
record Row(
    String label,
    String shortcut,
    Kind kind,
    boolean enabled,
    @Nullable Menu submenu,
    Runnable action) {

  enum Kind {
    PLAIN,
    CHECKED,
    SEPARATOR
  }

  static Row plain(String label, Runnable action) {
    return new Row(label, "", Kind.PLAIN, true, null, action);
  }

  static List<Row> of(Menu menu) {
    return IntStream.range(0, menu.getItemCount())
        .mapToObj(i -> of(menu.getItem(i), menu.isEnabled()))
        .toList();
  }

  private static Row of(MenuItem item, boolean menuEnabled) {
    String label = Look.orEmpty(item.getLabel());
    if (label.equals("-")) {
      return new Row("", "", Kind.SEPARATOR, false, null, () -> {});
    }
    MenuShortcut shortcut = item.getShortcut();
    return new Row(
        label,
        shortcut == null ? "" : shortcut.toString(),
        item instanceof CheckboxMenuItem box && box.getState() ? Kind.CHECKED : Kind.PLAIN,
        menuEnabled && item.isEnabled(),
        item instanceof Menu menu ? menu : null,
        () -> pick(item));
  }

  private static void pick(MenuItem item) {
    if (item instanceof CheckboxMenuItem box) {
      box.setState(!box.getState());
      Events.post(
          new ItemEvent(
              box,
              ItemEvent.ITEM_STATE_CHANGED,
              box.getLabel(),
              box.getState() ? ItemEvent.SELECTED : ItemEvent.DESELECTED));
    } else {
      Events.post(
          new ActionEvent(
              item,
              ActionEvent.ACTION_PERFORMED,
              item.getActionCommand(),
              System.currentTimeMillis(),
              0));
    }
  }
}
