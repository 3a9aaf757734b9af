package org.panel2d.awt.internal.transfer;

import static java.awt.dnd.DnDConstants.ACTION_NONE;

import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DragSourceContext;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetContext;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.awt.dnd.DropTargetEvent;
import java.awt.dnd.InvalidDnDOperationException;
import java.awt.dnd.peer.DropTargetContextPeer;
import javax.swing.SwingUtilities;
import sun.awt.AWTAccessor;

/** A drag's visit to one drop target, as that target sees it. It is used on the event thread. */
final class Drop implements DropTargetContextPeer {
  private final DropTarget target;
  private final DropTargetContext context;
  private final DragSourceContext source;
  private int targetActions;
  private int offered = ACTION_NONE;
  private int accepted = ACTION_NONE;
  private boolean rejected;
  private boolean succeeded;

  Drop(DropTarget target, DragSourceContext source) {
    this.target = target;
    this.context = target.getDropTargetContext();
    this.source = source;
    targetActions = target.getDefaultActions();
    AWTAccessor.getDropTargetContextAccessor().setDropTargetContextPeer(context, this);
  }

  /** The action that a drop would now be, or none. */
  int action() {
    return rejected ? ACTION_NONE : accepted;
  }

  void enter(Point onScreen, int action) {
    target.dragEnter(offer(onScreen, action));
  }

  void move(Point onScreen, int action) {
    if (action == offered) {
      target.dragOver(offer(onScreen, action));
    } else {
      target.dropActionChanged(offer(onScreen, action));
    }
  }

  /** A target that says nothing takes the actions that it was made for, until it has refused. */
  private DropTargetDragEvent offer(Point onScreen, int action) {
    offered = action;
    int allowed = source.getSourceActions();
    // A user who holds no key asks for any action that both sides have.
    accepted = Drag.oneOf(targetActions & (action == Drag.oneOf(allowed) ? allowed : action));
    return new DropTargetDragEvent(context, local(onScreen), action, allowed);
  }

  void exit() {
    try {
      target.dragExit(new DropTargetEvent(context));
    } finally {
      AWTAccessor.getDropTargetContextAccessor().reset(context);
    }
  }

  /** Returns whether the target took the data. */
  boolean drop(Point onScreen) {
    try {
      target.drop(
          new DropTargetDropEvent(
              context, local(onScreen), offered, source.getSourceActions(), true));
      return succeeded;
    } finally {
      AWTAccessor.getDropTargetContextAccessor().reset(context);
    }
  }

  private Point local(Point onScreen) {
    var point = new Point(onScreen);
    SwingUtilities.convertPointFromScreen(point, target.getComponent());
    return point;
  }

  @Override
  public void setTargetActions(int actions) {
    targetActions = actions;
    accepted &= actions;
  }

  @Override
  public int getTargetActions() {
    return targetActions;
  }

  @Override
  public DropTarget getDropTarget() {
    return target;
  }

  @Override
  public DataFlavor[] getTransferDataFlavors() {
    return getTransferable().getTransferDataFlavors();
  }

  @Override
  public Transferable getTransferable() {
    return source.getTransferable();
  }

  @Override
  public boolean isTransferableJVMLocal() {
    return true;
  }

  @Override
  public void acceptDrag(int action) {
    accepted = Drag.oneOf((action & offered) != 0 ? offered : action & source.getSourceActions());
    rejected = false;
  }

  @Override
  public void rejectDrag() {
    rejected = true;
  }

  @Override
  public void acceptDrop(int action) {
    if (action == ACTION_NONE) {
      throw new InvalidDnDOperationException("a drop cannot be accepted with no action");
    }
    acceptDrag(action);
  }

  @Override
  public void rejectDrop() {
    rejected = true;
  }

  @Override
  public void dropComplete(boolean success) {
    succeeded = success && !rejected;
  }
}
