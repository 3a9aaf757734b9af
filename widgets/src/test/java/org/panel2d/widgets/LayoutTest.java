package org.panel2d.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.TextStyle;

class LayoutTest {
  private final ScreenTester tester = ScreenTester.of(240, 240);
  private final Widget a = block(40, 20);
  private final Widget b = block(60, 30);
  private final Widget c = block(20, 10);

  @AfterEach
  void close() {
    tester.close();
  }

  @Test
  void weightsShareWhatIsLeftToThePixel() {
    tester.show(new Row(a, b.weight(1), c.weight(2)).padding(1).align(Align.CENTER));

    assertBounds(a, 6, 110, 40, 20);
    assertBounds(b, 52, 105, 59, 30);
    assertBounds(c, 117, 115, 117, 10);
  }

  @Test
  void aColumnJustifiesAndAligns() {
    tester.show(new Column(a, b).gap(2).justify(Align.END).align(Align.END));

    assertBounds(a, 200, 178, 40, 20);
    assertBounds(b, 180, 210, 60, 30);
  }

  @Test
  void theLargestGivesWayWhenRoomIsShort() {
    Widget wide = block(400, 10);
    tester.show(new Row(wide, a).gap(0));

    assertBounds(wide, 0, 0, 200, 240);
    assertBounds(a, 200, 0, 40, 240);
  }

  @Test
  void aGridHasEqualColumnsAndRowsAsTallAsTheirTallest() {
    tester.show(new Column(new Grid(2, a, b, c)));

    assertBounds(a, 0, 0, 117, 30);
    assertBounds(b, 123, 0, 117, 30);
    assertBounds(c, 0, 36, 117, 10);
  }

  @Test
  void layersShareOnePlace() {
    tester.show(new Layers(a, b).justify(Align.CENTER).align(Align.END));

    assertBounds(a, 100, 220, 40, 20);
    assertBounds(b, 90, 210, 60, 30);
  }

  @Test
  void aHiddenOrRemovedWidgetGivesUpItsRoom() {
    Group column = new Column(a, b, c).gap(0);
    tester.show(column);

    a.visible(false);
    column.remove(b);

    assertBounds(c, 0, 0, 240, 10);
  }

  @Test
  void aWrappingLabelGrowsWithItsText() {
    var label = new Label("Short").wrap();
    tester.show(new Column(new Row(b, label.weight(1)), c).gap(0));

    label.text("word ".repeat(20));

    assertBounds(c, 0, 5 * tester.screen().style().typeface(TextStyle.BODY).lineHeight(), 240, 10);
  }

  @Test
  void aWidgetCanBeInOnePlaceOnly() {
    Group row = new Row(a);

    assertThatThrownBy(() -> new Column(a)).hasMessageContaining("already in use");
    assertThatThrownBy(() -> row.add(row)).hasMessageContaining("already in use");
  }

  private void assertBounds(Widget widget, int x, int y, int width, int height) {
    tester.update();
    assertThat(widget.bounds()).isEqualTo(new Rectangle(x, y, width, height));
  }

  private static Widget block(int width, int height) {
    return new Canvas((g, size) -> {}).size(width, height);
  }
}
