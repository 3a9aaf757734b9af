package org.panel2d.awt.internal.window;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.dnd.DropTarget;
import java.awt.dnd.peer.DropTargetPeer;
import java.awt.image.ColorModel;
import java.awt.image.VolatileImage;
import java.awt.peer.CanvasPeer;
import java.awt.peer.ContainerPeer;
import java.awt.peer.PanelPeer;

/**
 * The answers that are the same for every component, most of them because there is nothing to do.
 */
abstract class PlainPeer implements CanvasPeer, PanelPeer, DropTargetPeer {

  @Override
  public ColorModel getColorModel() {
    return getGraphicsConfiguration().getColorModel();
  }

  @Override
  @SuppressWarnings("deprecation")
  public FontMetrics getFontMetrics(Font font) {
    return Toolkit.getDefaultToolkit().getFontMetrics(font);
  }

  @Override
  public Image createImage(int width, int height) {
    return getGraphicsConfiguration().createCompatibleImage(width, height);
  }

  @Override
  public VolatileImage createVolatileImage(int width, int height) {
    return getGraphicsConfiguration().createCompatibleVolatileImage(width, height);
  }

  @Override
  public GraphicsConfiguration getAppropriateGraphicsConfiguration(GraphicsConfiguration wanted) {
    return wanted;
  }

  @Override
  public boolean updateGraphicsData(GraphicsConfiguration configuration) {
    return false;
  }

  @Override
  public boolean isObscured() {
    return false;
  }

  @Override
  public boolean canDetermineObscurity() {
    return false;
  }

  @Override
  public boolean isFocusable() {
    return false;
  }

  @Override
  public boolean handlesWheelScrolling() {
    return false;
  }

  /** AWT then makes a new peer for a component that changes its parent. */
  @Override
  public boolean isReparentSupported() {
    return false;
  }

  @Override
  public void reparent(ContainerPeer parent) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void updateCursorImmediately() {}

  @Override
  public void layout() {}

  @Override
  public void beginValidate() {}

  @Override
  public void endValidate() {}

  @Override
  public void beginLayout() {}

  @Override
  public void endLayout() {}

  /** A drag finds its target by asking the components. */
  @Override
  public void addDropTarget(DropTarget target) {}

  @Override
  public void removeDropTarget(DropTarget target) {}
}
