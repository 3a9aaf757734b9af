package org.panel2d.awt.internal.transfer;

import java.awt.Component;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragGestureListener;
import java.awt.dnd.DragSource;
import java.awt.dnd.MouseDragGestureRecognizer;
import java.awt.event.MouseEvent;

/** Takes a press and a move of some pixels as the start of a drag. */
public final class DragRecognizer extends MouseDragGestureRecognizer {
  private static final long serialVersionUID = 1;

  /** Makes one that watches {@code component}. */
  public DragRecognizer(
      DragSource source, Component component, int actions, DragGestureListener listener) {
    super(source, component, actions, listener);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    events.clear();
    if (event.getButton() != MouseEvent.BUTTON3 && action(event) != DnDConstants.ACTION_NONE) {
      appendEvent(event);
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    events.clear();
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (getTriggerEvent() instanceof MouseEvent press
        && action(event) != DnDConstants.ACTION_NONE) {
      int moved =
          Math.max(Math.abs(event.getX() - press.getX()), Math.abs(event.getY() - press.getY()));
      if (moved > DragSource.getDragThreshold()) {
        fireDragGestureRecognized(action(event), press.getPoint());
      } else {
        appendEvent(event);
      }
    }
  }

  private int action(MouseEvent event) {
    return Drag.action(event.getModifiersEx(), getSourceActions());
  }
}
