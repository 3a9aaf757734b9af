package org.panel2d.awt.internal.screen;

import java.awt.GraphicsDevice;
import java.util.function.Supplier;
import sun.java2d.SunGraphicsEnvironment;

/** A graphics environment with one screen. Java2D needs it before that screen's size is known. */
public final class ScreenEnvironment extends SunGraphicsEnvironment {
  private final Supplier<GraphicsDevice> screen;

  /** Makes one that asks for its screen when a program first does. */
  public ScreenEnvironment(Supplier<GraphicsDevice> screen) {
    this.screen = screen;
  }

  @Override
  protected int getNumScreens() {
    return 1;
  }

  @Override
  protected GraphicsDevice makeScreenDevice(int number) {
    return screen.get();
  }

  @Override
  public boolean isDisplayLocal() {
    return true;
  }
}
