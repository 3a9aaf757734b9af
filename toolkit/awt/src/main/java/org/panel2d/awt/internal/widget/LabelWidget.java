package org.panel2d.awt.internal.widget;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Label;
import java.awt.peer.LabelPeer;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.window.WindowManager;

/** The peer of a label. */
public final class LabelWidget extends Widget<Label> implements LabelPeer {

  /** Makes the peer of {@code target}. */
  public LabelWidget(Label target, WindowManager manager) {
    super(target, manager);
  }

  @Override
  protected void draw(Graphics2D g) {
    String text = Look.orEmpty(target.getText());
    int spare = area().width - metrics().stringWidth(text);
    int x =
        switch (target.getAlignment()) {
          case Label.CENTER -> spare / 2;
          case Label.RIGHT -> spare - 2;
          default -> 2;
        };
    g.setColor(target.getBackground());
    g.fill(area());
    g.setColor(textColor());
    Look.text(g, text, x, area());
  }

  @Override
  public Dimension getMinimumSize() {
    int width = metrics().stringWidth(Look.orEmpty(target.getText()));
    return new Dimension(width + 2 * Look.PAD, metrics().getHeight() + Look.PAD);
  }

  @Override
  public boolean isFocusable() {
    return false;
  }

  @Override
  public void setText(@Nullable String text) {
    redraw();
  }

  @Override
  public void setAlignment(int alignment) {
    redraw();
  }
}
