package org.panel2d.widgets;

import java.awt.Rectangle;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/**
 * A question with buttons, for {@link Screen#ask}. Each button closes the dialog. So does going
 * back or tapping beside it, without an answer.
 */
public final class Dialog {
  private final Group buttons = new Row();
  private final Group card;
  private final Popup popup;

  /** Makes one with a message. */
  public Dialog(String title, String message) {
    this(title, new Label(message).wrap().tone(Tone.MUTED));
  }

  /** Makes one around any widget, which scrolls if the screen is too small for it. */
  public Dialog(String title, Widget content) {
    Label heading = new Label(title).font(TextStyle.TITLE);
    card = new Column(new Scroll(new Column(heading, content).gap(0.5)), buttons);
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

  /** Closes the dialog, if it is open. This belongs to the UI thread. */
  public void close() {
    popup.goBack();
  }

  Popup popup() {
    return popup;
  }

  private Rectangle placeIn(Rectangle screen) {
    Style style = card.style();
    int margin = style.isTiny() ? 0 : style.gap();
    if (!style.isTiny()) {
      card.card().gap(1.75);
    }
    int width = Math.min(screen.width - 2 * margin, style.em(14));
    int height = Math.min(screen.height - 2 * margin, card.preferred(width).height);
    return new Rectangle((screen.width - width) / 2, (screen.height - height) / 2, width, height);
  }
}
