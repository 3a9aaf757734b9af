package org.panel2d.widgets;

import java.awt.Dimension;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Tone;

/** A message that rises over the bottom of the screen. */
final class Toast extends Composite {
  private final Motion rise = new Motion(this, this::invalidate);

  Toast(String message) {
    adopt(
        new Column(new Label(message).wrap().align(Align.CENTER).tone(Tone.BACKGROUND))
            .card()
            .background(Tone.TEXT));
  }

  /** Without an edge, a crisp toast would melt into an inverted row behind it. */
  @Override
  @Nullable Consumer<Pen> foreground() {
    return style().isCrisp()
        ? pen -> pen.color(Tone.BACKGROUND).frame(0, 0, width(), height(), style().radius(), 1)
        : null;
  }

  void placeIn(int screenWidth, int screenHeight) {
    int margin = style().isTiny() ? 1 : 2 * style().gap();
    Dimension size = preferred(screenWidth - 2 * margin);
    int height = Math.min(size.height, screenHeight - 2 * margin);
    int y = screenHeight - (int) Math.round((height + margin) * rise.value());
    place((screenWidth - size.width) / 2, y, size.width, height);
    rise.to(1);
  }
}
