package org.panel2d.awt.internal.widget;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.TextField;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.peer.TextFieldPeer;
import org.panel2d.awt.internal.screen.Events;
import org.panel2d.awt.internal.window.WindowManager;

/** The peer of a text field. */
public final class TextFieldWidget extends TextWidget<TextField> implements TextFieldPeer {

  /** Makes the peer of {@code target}. */
  public TextFieldWidget(TextField target, WindowManager manager) {
    super(target, manager);
  }

  @Override
  Viewport viewport() {
    Rectangle view = Look.inset(area(), Viewport.EDGE);
    view.y += (view.height - lineHeight()) / 2;
    view.height = lineHeight();
    return new Viewport(view, new Rectangle(), new Rectangle());
  }

  @Override
  char echo() {
    return target.getEchoChar();
  }

  @Override
  int wrapWidth() {
    return 0;
  }

  @Override
  @SuppressWarnings("deprecation") // An action event holds the old modifiers.
  void control(KeyEvent event) {
    if (event.getKeyCode() == KeyEvent.VK_ENTER) {
      Events.post(
          new ActionEvent(
              target,
              ActionEvent.ACTION_PERFORMED,
              getText(),
              event.getWhen(),
              event.getModifiers()));
    }
  }

  @Override
  String admit(String text) {
    return text.replaceAll("\\R", " ");
  }

  @Override
  public boolean handlesWheelScrolling() {
    return false;
  }

  @Override
  public void setEchoChar(char echo) {
    redraw();
  }

  @Override
  public Dimension getMinimumSize(int columns) {
    return new Dimension(
        columns * metrics().charWidth('0') + 3 * Look.PAD, lineHeight() + 2 * Look.PAD);
  }

  @Override
  public Dimension getPreferredSize(int columns) {
    return getMinimumSize(columns);
  }

  @Override
  public Dimension getMinimumSize() {
    Dimension size = getMinimumSize(1);
    size.width += contentSize().width;
    return size;
  }
}
