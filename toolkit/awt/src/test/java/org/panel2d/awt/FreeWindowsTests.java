package org.panel2d.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.awt.Stage.SCREEN;
import static org.panel2d.awt.Stage.drag;
import static org.panel2d.awt.Stage.eventually;
import static org.panel2d.awt.Stage.expect;
import static org.panel2d.awt.Stage.expectGlass;
import static org.panel2d.awt.Stage.extentOf;
import static org.panel2d.awt.Stage.glassAt;
import static org.panel2d.awt.Stage.onEventThread;
import static org.panel2d.awt.Stage.open;
import static org.panel2d.awt.Stage.tap;

import java.awt.Color;
import java.awt.Frame;
import java.awt.GraphicsDevice;
import java.awt.Point;
import java.awt.Rectangle;
import org.junit.jupiter.api.Test;

@OnPanel("windows=free")
class FreeWindowsTests {
  private static final Rectangle PLACE = new Rectangle(30, 20, 150, 100);

  @Test
  void aFrameStaysWhereItIsPut() throws Exception {
    Frame frame = open(frame());

    expect(frame::getBounds, PLACE);
    expectGlass(100, 80, Color.RED);
    assertThat(glassAt(29, 80)).isEqualTo(Color.BLACK);
  }

  @Test
  void aFrameIsResizedByItsCorner() throws Exception {
    Frame frame = open(frame());

    drag(new Point(179, 119), new Point(219, 159));

    expect(frame::getBounds, new Rectangle(30, 20, 190, 140));
    expectGlass(210, 150, Color.RED);
  }

  @Test
  void aFrameIsMaximizedIconifiedAndRestored() throws Exception {
    Frame frame = open(frame());

    frame.setExtendedState(Frame.MAXIMIZED_BOTH);
    expect(frame::getBounds, SCREEN);
    expectGlass(300, 200, Color.RED);
    frame.setExtendedState(Frame.ICONIFIED);
    expectGlass(100, 80, Color.BLACK);
    frame.setExtendedState(Frame.NORMAL);

    expect(frame::getBounds, PLACE);
    expectGlass(100, 80, Color.RED);
  }

  @Test
  void aFullScreenFrameLosesItsBorderAndGetsItBack() throws Exception {
    Frame frame = open(frame());
    GraphicsDevice screen = frame.getGraphicsConfiguration().getDevice();

    onEventThread(() -> screen.setFullScreenWindow(frame));
    eventually(() -> assertThat(extentOf(Color.RED)).isEqualTo(SCREEN));
    onEventThread(() -> screen.setFullScreenWindow(null));

    expect(frame::getBounds, PLACE);
    assertThat(frame.getInsets().top).isPositive();
  }

  @Test
  void aTapRaisesAFrameButNotAboveOneThatIsAlwaysOnTop() throws Exception {
    Frame first = open(frame());
    Frame second = frame();
    second.setBackground(Color.BLUE);
    second.setLocation(100, 50);
    open(second);
    expectGlass(150, 100, Color.BLUE);

    tap(50, 80);
    expectGlass(150, 100, Color.RED);
    second.setAlwaysOnTop(true);
    first.toFront();

    expectGlass(150, 100, Color.BLUE);
  }

  private static Frame frame() {
    var frame = new Frame();
    frame.setBackground(Color.RED);
    frame.setBounds(PLACE);
    return frame;
  }
}
