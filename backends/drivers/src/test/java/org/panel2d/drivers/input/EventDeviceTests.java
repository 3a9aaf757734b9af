package org.panel2d.drivers.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.drivers.input.Evdev.ABS_MT_POSITION_X;
import static org.panel2d.drivers.input.Evdev.ABS_MT_POSITION_Y;
import static org.panel2d.drivers.input.Evdev.ABS_MT_SLOT;
import static org.panel2d.drivers.input.Evdev.ABS_MT_TRACKING_ID;
import static org.panel2d.drivers.input.Evdev.ABS_X;
import static org.panel2d.drivers.input.Evdev.ABS_Y;
import static org.panel2d.drivers.input.Evdev.BTN_RIGHT;
import static org.panel2d.drivers.input.Evdev.BTN_TOUCH;
import static org.panel2d.drivers.input.Evdev.EV_ABS;
import static org.panel2d.drivers.input.Evdev.EV_KEY;
import static org.panel2d.drivers.input.Evdev.EV_REL;
import static org.panel2d.drivers.input.Evdev.EV_SYN;
import static org.panel2d.drivers.input.Evdev.REL_WHEEL;
import static org.panel2d.drivers.input.Evdev.REL_X;
import static org.panel2d.drivers.input.Evdev.REL_Y;
import static org.panel2d.drivers.input.Evdev.SYN_DROPPED;

import java.awt.event.KeyEvent;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panel2d.input.Input;
import org.panel2d.input.Input.Pointer;
import org.panel2d.input.Input.Pointer.Action;
import org.panel2d.input.Input.Pointer.Button;
import org.panel2d.input.Input.Wheel;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.Rotation;
import org.panel2d.panel.Size;
import org.panel2d.port.EventPort.Axis;
import org.panel2d.settings.Settings;

class EventDeviceTests {
  private static final String EVDEV = "evdev=/dev/input/event1";
  private static final int KEY_1 = 2;
  private static final int KEY_LEFTCTRL = 29;
  private static final int KEY_A = 30;
  private static final int KEY_LEFTSHIFT = 42;
  private static final int KEY_RIGHTSHIFT = 54;
  private static final int KEY_CAPSLOCK = 58;

  @AutoClose private final Desk desk = new Desk();
  private final FakePorts ports = desk.ports;

  @Test
  void aTouchScreenSpansTheGlassAndStaysOnIt() {
    ports.axes.put(ABS_X, new Axis(0, 100, 339));
    ports.axes.put(ABS_Y, new Axis(0, -319, 319));
    desk.open(EVDEV);

    ports.report(EV_KEY, BTN_TOUCH, 1, EV_ABS, ABS_X, 110, EV_ABS, ABS_Y, -279);
    ports.report(EV_ABS, ABS_X, 5000);
    ports.report(EV_ABS, ABS_X, 5001);
    ports.report(EV_KEY, BTN_TOUCH, 0);

    desk.expect(Pointer.press(10, 20), Pointer.drag(239, 20), Pointer.release(239, 20));
  }

  @Test
  void aSecondFingerNeitherMovesNorInheritsThePointer() {
    openMultiTouch();

    finger(0, 7, 10, 20);
    finger(1, 8, 200, 300);
    ports.report(EV_ABS, ABS_MT_SLOT, 0, EV_ABS, ABS_MT_POSITION_X, 11);
    ports.report(EV_ABS, ABS_MT_TRACKING_ID, -1, EV_ABS, ABS_X, 200);
    ports.report(EV_ABS, ABS_MT_SLOT, 1, EV_ABS, ABS_MT_POSITION_X, 201);
    ports.report(EV_ABS, ABS_MT_TRACKING_ID, -1);
    ports.report(EV_ABS, ABS_MT_SLOT, 0, EV_ABS, ABS_MT_TRACKING_ID, 9); // where the first lifted

    desk.expect(
        Pointer.press(10, 20),
        Pointer.drag(11, 20),
        Pointer.release(11, 20),
        Pointer.press(11, 20));
  }

  @Test
  void droppedEventsEndAMultiTouchGesture() {
    openMultiTouch();
    finger(0, 7, 10, 20);

    ports.report(EV_SYN, SYN_DROPPED, 0, EV_ABS, ABS_MT_POSITION_X, 99);

    desk.expect(Pointer.press(10, 20), Pointer.release(10, 20));
  }

  private void openMultiTouch() {
    ports.touchScreen(4095);
    ports.axes.put(ABS_MT_SLOT, new Axis(0, 0, 9));
    ports.axes.put(ABS_MT_POSITION_X, new Axis(0, 0, 239));
    ports.axes.put(ABS_MT_POSITION_Y, new Axis(0, 0, 319));
    desk.open(EVDEV);
  }

  private void finger(int slot, int id, int x, int y) {
    ports.report(
        EV_ABS,
        ABS_MT_SLOT,
        slot,
        EV_ABS,
        ABS_MT_TRACKING_ID,
        id,
        EV_ABS,
        ABS_MT_POSITION_X,
        x,
        EV_ABS,
        ABS_MT_POSITION_Y,
        y);
  }

  @Test
  void afterDroppedEventsTheDevicesOwnStateCounts() {
    ports.touchScreen(4095);
    desk.open(EVDEV);
    ports.report(EV_KEY, KEY_A, 1, EV_KEY, BTN_TOUCH, 1);
    desk.expect(new Input.Key(KeyEvent.VK_A, 'a', true), Pointer.press(0, 0));

    ports.keysDown.add(BTN_TOUCH);
    ports.axes.put(ABS_X, new Axis(4095, 0, 4095));
    ports.report(EV_SYN, SYN_DROPPED, 0, EV_KEY, KEY_1, 1);

    desk.expect(new Input.Key(KeyEvent.VK_A, 'a', false), Pointer.drag(239, 0));
  }

  @Test
  void aMouseMovesInThePictureWhateverTheRotation() {
    desk.open(
        Settings.of(EVDEV + ",panel=input-test"),
        new Orientation(new Size(240, 320), Rotation.DEG_90, false));

    ports.report(EV_KEY, BTN_RIGHT, 1, EV_REL, REL_X, 5);
    ports.report(EV_REL, REL_X, 999, EV_REL, REL_Y, -999);
    ports.report(EV_KEY, BTN_RIGHT, 0, EV_REL, REL_WHEEL, -2);

    desk.expect(
        new Pointer(Action.MOVE, 165, 120, Button.NONE),
        new Pointer(Action.PRESS, 165, 120, Button.SECONDARY),
        new Pointer(Action.MOVE, 319, 0, Button.SECONDARY),
        new Pointer(Action.RELEASE, 319, 0, Button.SECONDARY),
        new Wheel(319, 0, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1", "13, Equals", "16, Q", "27, Close Bracket", "40, Quote", "41, Back Quote",
    "43, Back Slash", "50, M", "53, Slash", "55, NumPad *", "68, F10", "71, NumPad-7",
    "78, NumPad +", "83, NumPad .", "88, F12", "103, Up", "108, Down", "111, Delete"
  })
  void keyCodesAreThoseOfAUsKeyboard(int scanCode, String name) {
    assertThat(KeyEvent.getKeyText(UsLayout.key(scanCode))).isEqualTo(name);
  }

  @Test
  void modifiersDecideWhatAKeyTypes() {
    desk.open(EVDEV);

    type(KEY_A, KEY_1);
    ports.report(EV_KEY, KEY_LEFTSHIFT, 1, EV_KEY, KEY_RIGHTSHIFT, 1, EV_KEY, KEY_LEFTSHIFT, 0);
    type(KEY_A, KEY_1, KEY_CAPSLOCK, KEY_A);
    ports.report(EV_KEY, KEY_RIGHTSHIFT, 0);
    type(KEY_A, KEY_1);
    ports.report(EV_KEY, KEY_LEFTCTRL, 1);
    type(KEY_A);

    assertThat(desk.next(22).stream().map(Input.Key.class::cast))
        .filteredOn(key -> key.pressed() && key.character() != KeyEvent.CHAR_UNDEFINED)
        .extracting(Input.Key::character)
        .containsExactly('a', '1', 'A', '!', 'a', 'A', '1', (char) 1);
  }

  private void type(int... scanCodes) {
    for (int scanCode : scanCodes) {
      ports.report(EV_KEY, scanCode, 1);
      ports.report(EV_KEY, scanCode, 0);
    }
  }

  @Test
  void onlyAKeyThatWasSeenGoingDownRepeats() {
    desk.open(EVDEV);

    ports.report(EV_KEY, KEY_1, 2, EV_KEY, KEY_1, 0, EV_KEY, KEY_A, 1, EV_KEY, KEY_A, 2);

    assertThat(desk.next(2)).containsOnly(new Input.Key(KeyEvent.VK_A, 'a', true));
  }

  @Test
  void anUnpluggedKeyboardReleasesItsKeysAndWorksWhenItIsBack() {
    desk.open(EVDEV);
    ports.report(EV_KEY, KEY_LEFTSHIFT, 1);

    ports.unplug();
    desk.expect(Input.Key.press(KeyEvent.VK_SHIFT), Input.Key.release(KeyEvent.VK_SHIFT));
    ports.replug();
    ports.report(EV_KEY, KEY_A, 1);

    desk.expect(new Input.Key(KeyEvent.VK_A, 'a', true));
  }
}
