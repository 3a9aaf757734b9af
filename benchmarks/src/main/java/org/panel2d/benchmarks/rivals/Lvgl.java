package org.panel2d.benchmarks.rivals;

import static org.panel2d.benchmarks.rivals.Change.rectangle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.panel2d.panel.Window;

/** LVGL: a list of damaged areas, joined where they overlap, and sent through a small buffer. */
final class Lvgl {
  private static final int SLOTS = 32;

  /** A tenth of a 240x320 screen, as its documentation suggests. */
  private static final int BUFFER_BYTES = 15_360;

  private Lvgl() {}

  static void send(List<Window> damage, Window screen, Wire wire) {
    List<Window> areas = new ArrayList<>();
    for (Window area : damage) {
      if (areas.stream().noneMatch(known -> rectangle(known).contains(rectangle(area)))) {
        areas.add(area);
        if (areas.size() > SLOTS) {
          areas = new ArrayList<>(List.of(screen));
        }
      }
    }
    var joined = new BitSet();
    for (int i = 0; i < areas.size(); i++) {
      for (int j = 0; j < areas.size() && !joined.get(i); j++) {
        Window a = areas.get(i);
        Window b = areas.get(j);
        if (i != j
            && !joined.get(j)
            && rectangle(a).intersects(rectangle(b))
            && Change.union(a, b).pixels() < a.pixels() + b.pixels()) {
          areas.set(i, Change.union(a, b));
          joined.set(j);
        }
      }
    }
    for (int i = joined.nextClearBit(0); i < areas.size(); i = joined.nextClearBit(i + 1)) {
      Rectangles.inStrips(areas.get(i), BUFFER_BYTES, wire);
    }
  }
}
