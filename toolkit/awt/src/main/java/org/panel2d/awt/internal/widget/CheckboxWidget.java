package org.panel2d.awt.internal.widget;

import java.awt.Checkbox;
import java.awt.CheckboxGroup;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.ItemEvent;
import java.awt.peer.CheckboxPeer;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.screen.Events;
import org.panel2d.awt.internal.window.WindowManager;

/** The peer of a check box, which in a group is a radio button. */
public final class CheckboxWidget extends Pressable<Checkbox> implements CheckboxPeer {

  /** Makes the peer of {@code target}. */
  public CheckboxWidget(Checkbox target, WindowManager manager) {
    super(target, manager);
  }

  @Override
  protected void draw(Graphics2D g) {
    g.setColor(target.getBackground());
    g.fill(area());
    var mark = new Rectangle(Look.PAD, (area().height - side()) / 2, side(), side());
    if (target.getCheckboxGroup() == null) {
      Look.box(g, mark, isArmed() ? Look.FACE : Look.FIELD, Look.EDGE);
      if (target.getState()) {
        g.setColor(isEnabled() ? Look.ACCENT : Look.DISABLED);
        Look.tick(g, mark);
      }
    } else {
      g.setColor(isArmed() ? Look.FACE : Look.FIELD);
      g.fillOval(mark.x, mark.y, mark.width - 1, mark.height - 1);
      g.setColor(Look.EDGE);
      g.drawOval(mark.x, mark.y, mark.width - 1, mark.height - 1);
      if (target.getState()) {
        g.setColor(isEnabled() ? Look.ACCENT : Look.DISABLED);
        g.fillOval(mark.x + 3, mark.y + 3, mark.width - 7, mark.height - 7);
        g.drawOval(mark.x + 3, mark.y + 3, mark.width - 7, mark.height - 7);
      }
    }
    g.setColor(textColor());
    Look.text(g, Look.orEmpty(target.getLabel()), side() + 2 * Look.PAD, area());
    if (target.isFocusOwner()) {
      Look.outline(g, area(), Look.ACCENT);
    }
  }

  /** An odd side gives a circle a middle pixel. */
  private int side() {
    return metrics().getAscent() | 1;
  }

  @Override
  void act(InputEvent cause) {
    boolean state = !target.getState();
    if (state || target.getCheckboxGroup() == null) {
      target.setState(state);
      Events.post(
          new ItemEvent(
              target,
              ItemEvent.ITEM_STATE_CHANGED,
              target.getLabel(),
              state ? ItemEvent.SELECTED : ItemEvent.DESELECTED));
    }
  }

  @Override
  public Dimension getMinimumSize() {
    int width = metrics().stringWidth(Look.orEmpty(target.getLabel()));
    return new Dimension(side() + width + 3 * Look.PAD, metrics().getHeight() + 2 * Look.PAD);
  }

  @Override
  public void setState(boolean state) {
    redraw();
  }

  @Override
  public void setCheckboxGroup(@Nullable CheckboxGroup group) {
    redraw();
  }

  @Override
  public void setLabel(@Nullable String label) {
    redraw();
  }
}
