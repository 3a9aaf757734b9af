package org.panel2d.awt.internal.widget;

import java.awt.Dimension;
import java.awt.TextArea;
import java.awt.event.KeyEvent;
import java.awt.peer.TextAreaPeer;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.widget.Viewport.Policy;
import org.panel2d.awt.internal.window.WindowManager;

/** The peer of a text area. Without a horizontal scroll bar its lines wrap. */
public final class TextAreaWidget extends TextWidget<TextArea> implements TextAreaPeer {
  private static final int ROWS = 10;
  private static final int COLUMNS = 60;

  private final Policy vertical;
  private final Policy horizontal;

  /** Makes the peer of {@code target}. */
  public TextAreaWidget(TextArea target, WindowManager manager) {
    super(target, manager);
    int bars = target.getScrollbarVisibility();
    boolean both = bars == TextArea.SCROLLBARS_BOTH;
    vertical = both || bars == TextArea.SCROLLBARS_VERTICAL_ONLY ? Policy.ALWAYS : Policy.NEVER;
    horizontal =
        both || bars == TextArea.SCROLLBARS_HORIZONTAL_ONLY ? Policy.AS_NEEDED : Policy.NEVER;
  }

  @Override
  Viewport viewport() {
    return Viewport.of(area(), contentSize(), vertical, horizontal);
  }

  @Override
  char echo() {
    return 0;
  }

  @Override
  int wrapWidth() {
    return horizontal == Policy.NEVER
        ? Viewport.of(area(), new Dimension(), vertical, horizontal).view().width
        : 0;
  }

  @Override
  void control(KeyEvent event) {
    modify(state -> state.typing(event.getKeyCode() == KeyEvent.VK_ENTER ? "\n" : "\t"));
  }

  @Override
  String admit(String text) {
    return text;
  }

  @Override
  public void insert(@Nullable String text, int position) {
    replaceRange(text, position, position);
  }

  /** The caret follows the new text, so that a log that is appended to shows its end. */
  @Override
  public void replaceRange(@Nullable String text, int start, int end) {
    change(state -> state.selecting(start, end).typing(Look.orEmpty(text)));
  }

  @Override
  public Dimension getMinimumSize(int rows, int columns) {
    int around = Bar.THICKNESS + 2 * Look.PAD;
    return new Dimension(columns * metrics().charWidth('0') + around, rows * lineHeight() + around);
  }

  @Override
  public Dimension getPreferredSize(int rows, int columns) {
    return getMinimumSize(rows, columns);
  }

  @Override
  public Dimension getMinimumSize() {
    return getMinimumSize(ROWS, COLUMNS);
  }
}
