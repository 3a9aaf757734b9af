package org.panel2d.demos;

import org.panel2d.widgets.Column;
import org.panel2d.widgets.Group;
import org.panel2d.widgets.Label;
import org.panel2d.widgets.Picture;
import org.panel2d.widgets.ProgressBar;
import org.panel2d.widgets.Row;
import org.panel2d.widgets.Signal;
import org.panel2d.widgets.Widget;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/** What several demos are made of. A function that returns widgets is all that reuse takes. */
final class Parts {
  private Parts() {}

  static Label caption(String text) {
    return caption(Signal.of(text));
  }

  static Label caption(Signal<String> text) {
    return new Label(text).font(TextStyle.SMALL).tone(Tone.MUTED);
  }

  /** An icon and a title, with something small on the right. */
  static Group header(Icon icon, Tone tone, String title, Widget status) {
    return new Row(
            new Picture(icon, tone), new Label(title).font(TextStyle.STRONG).weight(1), status)
        .align(Align.CENTER);
  }

  /** A name on the left and its reading on the right. */
  static Group reading(String name, Signal<String> text) {
    return new Row(caption(name).weight(1), new Label(text).font(TextStyle.STRONG)).gap(0.5);
  }

  /** A reading over a bar. */
  static Group meter(String name, Signal<String> text, Signal<Double> share, Tone tone) {
    return new Column(reading(name, text), new ProgressBar(share).tone(tone))
        .gap(0.4)
        .justify(Align.CENTER);
  }

  /** A card with a name over a large reading. */
  static Group tile(String name, Signal<String> text, Tone tone) {
    return new Column(caption(name), new Label(text).font(TextStyle.TITLE).tone(tone))
        .gap(0)
        .justify(Align.CENTER)
        .card();
  }

  static Group card(Widget... children) {
    return new Column(children).card();
  }
}
