package org.panel2d.widgets;

import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/**
 * A question with buttons, for {@link Screen#ask}. Each button closes the dialog. So does going
 * back or tapping beside it, without an answer.
 */
public final class Dialog {
  private final Group buttons = new Row();
  private final Group body;
  private final Group card;
  private final Popup popup;
  private volatile @Nullable Screen shownOn;

  /** Makes one with a message. */
  public Dialog(String title, String message) {
    this(title, new Label(message).wrap().tone(Tone.MUTED));
  }

  /** Makes one around any widget, which scrolls if the screen is too small for it. */
  public Dialog(String title, Widget content) {
    Label heading = new Label(title).font(TextStyle.TITLE);
    body = new Column(heading, content);
    card = new Column(new Scroll(body), buttons);
    popup = new Popup(card, true, this::placeIn);
  }

  /** Adds the button for the expected answer. */
  public Dialog button(String text, Runnable action) {
    return button(text, Tone.ACCENT, action);
  }

  /** Adds a button in a color. */
  public Dialog button(String text, Tone tone, Runnable action) {
    Runnable answer =
        () -> {
          close();
          action.run();
        };
    buttons.add(new Button(text, answer).tone(tone).weight(1));
    return this;
  }

  /** Adds a quiet button that only closes the dialog. */
  public Dialog cancel(String text) {
    return button(text, Tone.TRACK, () -> {});
  }

  /** Closes the dialog, if it is open. Any thread may call this. */
  public void close() {
    Screen screen = shownOn;
    if (screen != null) {
      screen.call(popup::goBack);
    }
  }

  void openOn(Screen screen) {
    shownOn = screen;
    screen.call(() -> screen.root.open(popup));
  }

  private Rectangle placeIn(Rectangle screen) {
    Style style = card.style();
    int margin = style.isTiny() ? 0 : style.gap();
    if (style.isTiny()) {
      body.gap(0).padding(1); // clear of the focus ring, if it scrolls
    } else {
      body.gap(0.5).padding(0);
      card.card().gap(1.75);
    }
    int width = Math.min(screen.width - 2 * margin, style.em(14));
    int height = Math.min(screen.height - 2 * margin, card.preferred(width).height);
    return new Rectangle((screen.width - width) / 2, (screen.height - height) / 2, width, height);
  }
}
