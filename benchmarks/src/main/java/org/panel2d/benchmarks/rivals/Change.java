package org.panel2d.benchmarks.rivals;

import static java.util.Objects.requireNonNull;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panel2d.panel.Window;

/** The pixels that differ between two frames. */
public final class Change {
  final int width;
  final int height;

  private final boolean[] changed;

  /** Compares two frames of one size. */
  public Change(BufferedImage before, BufferedImage after) {
    this.width = after.getWidth();
    this.height = after.getHeight();
    this.changed = new boolean[width * height];
    int[] old = before.getRGB(0, 0, width, height, null, 0, width);
    int[] now = after.getRGB(0, 0, width, height, null, 0, width);
    for (int i = 0; i < changed.length; i++) {
      changed[i] = old[i] != now[i];
    }
  }

  boolean at(int x, int y) {
    return changed[y * width + x];
  }

  /** How many pixels differ. */
  public int count() {
    return (int) IntStream.range(0, changed.length).filter(i -> changed[i]).count();
  }

  Window screen() {
    return new Window(0, 0, width, height);
  }

  /** The tight box around the changes within an area. */
  Optional<Window> boundsIn(Window area) {
    Rectangle box = new Rectangle(0, 0, -1, -1);
    for (int y = area.y(); y < area.y() + area.height(); y++) {
      for (int x = area.x(); x < area.x() + area.width(); x++) {
        if (at(x, y)) {
          box.add(x, y);
        }
      }
    }
    return box.width < 0
        ? Optional.empty()
        : Optional.of(new Window(box.x, box.y, box.width + 1, box.height + 1));
  }

  /**
   * What a toolkit might report as damage if it knew exactly what changed: a tight box for each
   * cluster of touching cells with changes, on a grid of the given size.
   */
  List<Window> objects(int cell) {
    int columns = (width + cell - 1) / cell;
    Map<Integer, Window> cells = new LinkedHashMap<>();
    for (int y = 0; y < height; y += cell) {
      for (int x = 0; x < width; x += cell) {
        int index = y / cell * (columns + 1) + x / cell; // with a gap, so that rows do not touch
        boundsIn(new Window(x, y, Math.min(cell, width - x), Math.min(cell, height - y)))
            .ifPresent(box -> cells.put(index, box));
      }
    }
    List<Window> objects = new ArrayList<>();
    while (!cells.isEmpty()) {
      Deque<Integer> frontier = new ArrayDeque<>(List.of(cells.keySet().iterator().next()));
      Window object = requireNonNull(cells.remove(frontier.peek()));
      while (!frontier.isEmpty()) {
        int from = frontier.pop();
        for (int neighbor = 0; neighbor < 9; neighbor++) {
          int index = from + (neighbor / 3 - 1) * (columns + 1) + neighbor % 3 - 1;
          Window box = cells.remove(index);
          if (box != null) {
            object = union(object, box);
            frontier.push(index);
          }
        }
      }
      objects.add(object);
    }
    return objects;
  }

  static Rectangle rectangle(Window window) {
    return new Rectangle(window.x(), window.y(), window.width(), window.height());
  }

  static Window union(Window a, Window b) {
    Rectangle both = rectangle(a).union(rectangle(b));
    return new Window(both.x, both.y, both.width, both.height);
  }
}
