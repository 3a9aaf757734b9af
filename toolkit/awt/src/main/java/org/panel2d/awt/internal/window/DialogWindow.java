package org.panel2d.awt.internal.window;

import java.awt.Dialog;
import java.awt.Window;
import java.awt.peer.DialogPeer;
import java.util.List;

/** The peer of a dialog. */
public class DialogWindow<T extends Dialog> extends Decorated<T> implements DialogPeer {

  /** Makes the peer of {@code target}. */
  public DialogWindow(T target, WindowManager manager) {
    super(target, manager, target.getTitle(), target.isUndecorated(), target.isResizable());
  }

  @Override
  public void blockWindows(List<Window> windows) {
    for (Window window : windows) {
      TopLevel<?> peer = ofWindow(window);
      if (peer != null) {
        peer.setModalBlocked(target, true);
      }
    }
  }
}
