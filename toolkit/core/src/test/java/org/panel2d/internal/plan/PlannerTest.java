package org.panel2d.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panel2d.panel.Costs;
import org.panel2d.panel.Size;
import org.panel2d.panel.Window;

class PlannerTest {
  /** The reference link at 62.5 MHz, on which a window costs as much as 524 pixels. */
  private static final Costs SPI = new Costs(46_128, 46_640, 46_640, 266);

  /** A window costs three pixels. */
  private static final Costs CHEAP = new Costs(3, 0, 0, 1);

  private static final Size ANY_PIXEL = new Size(1, 1);

  @Test
  void separateShapesGetAWindowEach() {
    assertThat(
            plan(
                CHEAP,
                """
                ##.......#
                ##.......#
                ..........
                ...####...
                """))
        .isEqualTo(
            """
            aa.......b
            aa.......b
            ..........
            ...cccc...
            """);
  }

  @Test
  void smallGapsAreBridged() {
    assertThat(plan(CHEAP, "#.#..#.....#\n")).isEqualTo("aaaaaa.....b\n");
  }

  @Test
  void aRingIsItsFourSides() {
    Size size = new Size(240, 320);

    List<Window> windows = windows(size, SPI, (x, y) -> x == 0 || y == 0 || x == 239 || y == 319);

    assertThat(windows).hasSize(4).allMatch(window -> window.width() == 1 || window.height() == 1);
  }

  @Test
  void aDiagonalIsSquaresOfAboutTheSquareRootOfAWindowsPrice() {
    List<Window> windows = windows(new Size(240, 240), SPI, (x, y) -> x.equals(y));

    assertThat(windows).allMatch(window -> window.width() >= 12 && window.width() <= 32);
  }

  @Test
  void noiseIsOneWindow() {
    var random = new Random(1);

    assertThat(windows(new Size(240, 320), SPI, (x, y) -> random.nextInt(10) == 0))
        .containsExactly(new Window(0, 0, 240, 320));
  }

  @Test
  void windowsThatShareRowsComeTallestFirst() {
    List<Window> windows =
        windows(
            new Size(240, 100),
            SPI,
            (x, y) -> (x < 9 && y > 20 && y < 50) || (x > 200 && y > 19 && y < 70));

    assertThat(windows).containsExactly(new Window(201, 20, 39, 50), new Window(0, 20, 9, 30));
  }

  @Test
  void everyChangeIsCoveredWithinTheConstraintsAndNeverDearerThanOneBox() {
    var random = new Random(20);
    for (int round = 0; round < 1500; round++) {
      var size = new Size(1 + random.nextInt(150), 1 + random.nextInt(150));
      Size cell =
          List.of(
                  ANY_PIXEL,
                  ANY_PIXEL,
                  new Size(1, 8),
                  new Size(1, 2),
                  new Size(2, 1),
                  new Size(3, 2))
              .get(random.nextInt(6));
      boolean spans = random.nextInt(4) > 0;
      double scale = Math.pow(10, random.nextInt(5) - 1);
      var costs =
          new Costs(
              scale * random.nextInt(9), scale * random.nextInt(9), scale * random.nextInt(9), 1);
      boolean[] changed = scribble(size, random);
      Changes changes = changes(size, (x, y) -> changed[y * size.width() + x]);
      var plan = new Plan();

      double price = new Planner(size, cell, spans).plan(changes, costs, plan);

      for (Window window : windows(plan)) {
        int right = window.x() + window.width();
        int bottom = window.y() + window.height();
        assertThat(window)
            .matches(w -> w.pixels() > 0 && right <= size.width() && bottom <= size.height())
            .matches(
                w ->
                    w.x() % cell.width() == 0
                        && (right % cell.width() == 0 || right == size.width()))
            .matches(
                w ->
                    w.y() % cell.height() == 0
                        && (bottom % cell.height() == 0 || bottom == size.height()))
            .matches(w -> spans || w.height() <= cell.height());
        for (int y = window.y(); y < bottom; y++) {
          Arrays.fill(changed, y * size.width() + window.x(), y * size.width() + right, false);
        }
      }
      assertThat(changed).as("round %d", round).doesNotContain(true);
      if (spans && cell.equals(ANY_PIXEL) && changes.count() > 0) {
        assertThat(price)
            .isLessThan(
                costs.window()
                    + costs.columns()
                    + costs.rows()
                    + Box.area(changes.bounds())
                    + 1e-6);
      }
    }
  }

  private static boolean[] scribble(Size size, Random random) {
    boolean[] changed = new boolean[size.width() * size.height()];
    for (int shapes = random.nextInt(12); shapes > 0; shapes--) {
      int left = random.nextInt(size.width());
      int top = random.nextInt(size.height());
      int right = left + 1 + random.nextInt(size.width() - left);
      int bottom = top + 1 + random.nextInt(size.height() - top);
      int sparseness = 1 << random.nextInt(9);
      for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
          changed[y * size.width() + x] |= random.nextInt(sparseness) == 0;
        }
      }
    }
    return changed;
  }

  /** Draws the windows for a picture of changes, each in a letter of its own. */
  private static String plan(Costs costs, String picture) {
    List<String> rows = picture.lines().toList();
    var size = new Size(rows.get(0).length(), rows.size());
    var drawn = new StringBuilder(picture);
    char letter = 'a';
    for (Window window : windows(size, costs, (x, y) -> rows.get(y).charAt(x) == '#')) {
      for (int i = 0; i < window.pixels(); i++) {
        drawn.setCharAt(
            (window.y() + i / window.width()) * (size.width() + 1)
                + window.x()
                + i % window.width(),
            letter);
      }
      letter++;
    }
    return drawn.toString();
  }

  private static List<Window> windows(
      Size size, Costs costs, BiPredicate<Integer, Integer> changed) {
    var plan = new Plan();
    new Planner(size, ANY_PIXEL, true).plan(changes(size, changed), costs, plan);
    return windows(plan);
  }

  private static List<Window> windows(Plan plan) {
    return IntStream.range(0, plan.size())
        .mapToObj(i -> new Window(plan.x(i), plan.y(i), plan.width(i), plan.height(i)))
        .toList();
  }

  private static Changes changes(Size size, BiPredicate<Integer, Integer> changed) {
    var changes = new Changes(size);
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        changes.add(y, x, changed.test(x, y) ? 1 : 0);
      }
    }
    return changes;
  }
}
