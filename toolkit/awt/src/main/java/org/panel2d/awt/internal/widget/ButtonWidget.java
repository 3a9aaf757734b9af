package org.panel2d.awt.internal.widget;

import java.awt.Button;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.peer.ButtonPeer;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.screen.Events;
import org.panel2d.awt.internal.window.WindowManager;

/** The peer of a button. */
public final class ButtonWidget extends Pressable<Button> implements ButtonPeer {

  /** Makes the peer of {@code target}. */
  public ButtonWidget(Button target, WindowManager manager) {
    super(target, manager);
  }

  @Override
  protected void draw(Graphics2D g) {
    String label = Look.orEmpty(target.getLabel());
    g.setColor(isArmed() ? Look.ACCENT : backgroundOr(Look.FACE));
    g.fill(area());
    g.setColor(isArmed() ? Look.ON_ACCENT : textColor());
    Look.text(g, label, (area().width - metrics().stringWidth(label)) / 2, area());
    drawEdge(g, area());
  }

  @Override
  @SuppressWarnings("deprecation") // An action event holds the old modifiers.
  void act(InputEvent cause) {
    int modifiers = cause.getModifiers() & ~InputEvent.BUTTON1_MASK;
    Events.post(
        new ActionEvent(
            target,
            ActionEvent.ACTION_PERFORMED,
            target.getActionCommand(),
            cause.getWhen(),
            modifiers));
  }

  @Override
  public Dimension getMinimumSize() {
    int width = metrics().stringWidth(Look.orEmpty(target.getLabel()));
    return new Dimension(width + 4 * Look.PAD, metrics().getHeight() + 2 * Look.PAD);
  }

  @Override
  public void setLabel(@Nullable String label) {
    redraw();
  }
}
