package org.panel2d.awt;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_BACK_SPACE;
import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_F10;
import static java.awt.event.KeyEvent.VK_HOME;
import static java.awt.event.KeyEvent.VK_LEFT;
import static java.awt.event.KeyEvent.VK_O;
import static java.awt.event.KeyEvent.VK_PAGE_DOWN;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_UP;
import static java.awt.event.KeyEvent.VK_V;
import static java.awt.event.KeyEvent.VK_X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.awt.Stage.drag;
import static org.panel2d.awt.Stage.eventually;
import static org.panel2d.awt.Stage.expect;
import static org.panel2d.awt.Stage.expectGlass;
import static org.panel2d.awt.Stage.extentOf;
import static org.panel2d.awt.Stage.onEventThread;
import static org.panel2d.awt.Stage.open;
import static org.panel2d.awt.Stage.press;
import static org.panel2d.awt.Stage.pressWith;
import static org.panel2d.awt.Stage.settle;
import static org.panel2d.awt.Stage.showAwt;
import static org.panel2d.awt.Stage.tap;
import static org.panel2d.awt.Stage.type;

import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.Canvas;
import java.awt.Checkbox;
import java.awt.CheckboxGroup;
import java.awt.CheckboxMenuItem;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FileDialog;
import java.awt.Font;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Label;
import java.awt.Menu;
import java.awt.MenuBar;
import java.awt.MenuItem;
import java.awt.MenuShortcut;
import java.awt.Panel;
import java.awt.Point;
import java.awt.PopupMenu;
import java.awt.Rectangle;
import java.awt.ScrollPane;
import java.awt.Scrollbar;
import java.awt.TextArea;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.event.AdjustmentEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@OnPanel("keyboard=off")
class AwtWidgetTests {
  @Test
  void aButtonActsOnATapOrSpaceUnlessItIsDisabled() throws Exception {
    var commands = new CopyOnWriteArrayList<String>();
    var button = new Button("Go");
    button.setBackground(Color.GREEN);
    button.addActionListener(event -> commands.add(event.getActionCommand()));
    showAwt(button);
    expectGlass(10, 10, Color.GREEN);

    tap(button);
    press(VK_SPACE);
    expect(() -> commands, List.of("Go", "Go"));
    button.setEnabled(false);
    tap(button);
    settle();

    assertThat(commands).hasSize(2);
  }

  @Test
  void aLabelIsDrawnWhereItIsAligned() throws Exception {
    var label = new Label("IIII", Label.LEFT);
    label.setFont(new Font(Font.DIALOG, Font.BOLD, 40));
    label.setForeground(Color.BLUE);
    showAwt(label);
    eventually(() -> assertThat(extentOf(Color.BLUE).getMaxX()).isBetween(20.0, 100.0));

    label.setAlignment(Label.RIGHT);

    eventually(() -> assertThat(extentOf(Color.BLUE).x).isGreaterThan(220));
  }

  @Test
  void checkBoxesToggleAndThoseOfAGroupExcludeEachOther() throws Exception {
    var group = new CheckboxGroup();
    var boxes =
        List.of(new Checkbox("a"), new Checkbox("b", group, true), new Checkbox("c", group, false));
    var changed = new CopyOnWriteArrayList<Object>();
    var row = new Panel();
    boxes.forEach(row::add);
    boxes.forEach(box -> box.addItemListener(event -> changed.add(event.getItem())));
    showAwt(row);

    tap(boxes.get(0));
    tap(boxes.get(2));
    tap(boxes.get(2));
    settle();

    assertThat(boxes).map(Checkbox::getState).containsExactly(true, false, true);
    assertThat(changed).containsExactly("a", "c");
  }

  @Test
  void aChoiceLongerThanTheScreenIsScrolledAndPickedFrom() throws Exception {
    var choice = new Choice();
    IntStream.range(0, 30).forEach(i -> choice.add("Item " + i));
    var row = new Panel();
    row.add(choice);
    showAwt(row);

    tap(choice);
    for (int i = 0; i < 3; i++) {
      drag(new Point(160, 230), new Point(160, 10));
    }
    tap(160, 232);
    expect(choice::getSelectedItem, "Item 29");
    press(VK_SPACE, VK_UP, VK_UP, VK_ENTER);

    expect(choice::getSelectedItem, "Item 27");
  }

  @Test
  void theListOfAChoiceHasItsColorsAndClosesWhenItChanges() throws Exception {
    var choice = new Choice();
    Stream.of("a", "b", "c", "d").forEach(choice::add);
    choice.setBackground(Color.GREEN);
    var row = new Panel();
    row.add(choice);
    showAwt(row);

    tap(choice);
    eventually(
        () -> assertThat(extentOf(Color.GREEN).height).isGreaterThan(3 * choice.getHeight()));
    choice.remove("d");

    eventually(() -> assertThat(extentOf(Color.GREEN).height).isLessThan(choice.getHeight()));
  }

  @Test
  void aListSelectsByTapAndKeyAndKeepsItsSelectionAsItemsComeAndGo() throws Exception {
    var acted = new AtomicReference<String>();
    var list = new java.awt.List();
    Stream.of("a", "b", "c").forEach(list::add);
    list.addActionListener(event -> acted.set(event.getActionCommand()));
    showAwt(list);

    tap(50, 8);
    press(VK_DOWN, VK_ENTER);
    expect(acted::get, "b");
    list.add("first", 0);
    list.remove("c");
    assertThat(list.getSelectedIndexes()).containsExactly(2);
    list.setMultipleMode(true);
    press(VK_HOME, VK_SPACE);

    expect(() -> List.of(list.getSelectedItems()), List.of("first", "b"));
  }

  @Test
  void aTextFieldIsEditedWithTheUsualKeys() throws Exception {
    var entered = new AtomicReference<String>();
    var field = new TextField();
    field.addActionListener(event -> entered.set(event.getActionCommand()));
    showAwt(field);

    type("world héllo!");
    press(VK_BACK_SPACE);
    pressWith(VK_SHIFT, VK_LEFT, VK_LEFT, VK_LEFT, VK_LEFT, VK_LEFT);
    pressWith(VK_CONTROL, VK_X);
    press(VK_BACK_SPACE, VK_HOME);
    pressWith(VK_CONTROL, VK_V);
    press(VK_SPACE, VK_ENTER);

    expect(entered::get, "héllo world");
  }

  @Test
  void aPasswordIsNotCopied() throws Exception {
    Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    clipboard.setContents(new StringSelection("before"), null);
    var field = new TextField("secret");
    field.setEchoChar('*');
    showAwt(field);

    pressWith(VK_CONTROL, VK_A, VK_C);
    settle();

    assertThat(field.getSelectedText()).isEqualTo("secret");
    assertThat(clipboard.getData(DataFlavor.stringFlavor)).isEqualTo("before");
  }

  @Test
  void aTextAreaWrapsAndShowsWhatIsAppended() throws Exception {
    var area = new TextArea("word ".repeat(40), 5, 20, TextArea.SCROLLBARS_VERTICAL_ONLY);
    area.setFont(new Font(Font.DIALOG, Font.BOLD, 20));
    area.setForeground(Color.BLUE);
    showAwt(area);
    eventually(() -> assertThat(extentOf(Color.BLUE).height).isGreaterThan(100));

    area.append("\n".repeat(30) + "end");
    eventually(() -> assertThat(extentOf(Color.BLUE).y).isGreaterThan(200));
    press(VK_UP);
    type("x");

    eventually(() -> assertThat(area.getText()).endsWith("\nx\nend"));
  }

  @Test
  void aScrollbarStepsAndIsDragged() throws Exception {
    var bar = new Scrollbar(Scrollbar.HORIZONTAL, 0, 10, 0, 100);
    var last = new AtomicReference<AdjustmentEvent>();
    bar.addAdjustmentListener(last::set);
    var holder = new Panel(new BorderLayout());
    holder.add(bar, BorderLayout.NORTH);
    showAwt(holder);

    press(VK_RIGHT, VK_PAGE_DOWN);
    expect(bar::getValue, 11);
    drag(new Point(60, 7), new Point(319, 7));
    settle();

    assertThat(bar.getValue()).isEqualTo(90);
    assertThat(last.get().getAdjustmentType()).isEqualTo(AdjustmentEvent.TRACK);
    assertThat(last.get().getValueIsAdjusting()).isFalse();
  }

  @Test
  void aScrollPaneShowsTheFarCornerOfAHugeChild() throws Exception {
    var canvas =
        new Canvas() {
          @Override
          public void paint(Graphics g) {
            g.setColor(Color.RED);
            g.fillRect(49_950, 49_950, 50, 50);
          }
        };
    canvas.setPreferredSize(new Dimension(50_000, 50_000));
    var pane = new ScrollPane();
    pane.add(canvas);
    showAwt(pane);

    drag(new Point(310, 22), new Point(310, 239));
    drag(new Point(22, 230), new Point(319, 230));
    settle();

    eventually(() -> assertThat(extentOf(Color.RED)).isEqualTo(new Rectangle(253, 173, 50, 50)));
  }

  @Test
  void aHeavyweightIsNotPaintedOverByItsParentOrASiblingBehindIt() throws Exception {
    var parent = new Panel(null);
    var front = new Canvas();
    var back = new Canvas();
    front.setBackground(Color.RED);
    front.setBounds(50, 50, 20, 20);
    back.setBackground(Color.BLUE);
    back.setBounds(40, 40, 100, 100);
    parent.add(front);
    parent.add(back);
    showAwt(parent);

    parent.getGraphics().fillRect(0, 0, 320, 240);
    back.repaint();
    settle();

    assertThat(extentOf(Color.RED)).isEqualTo(front.getBounds());
    assertThat(extentOf(Color.BLUE)).isEqualTo(back.getBounds());
  }

  @Test
  void menusAreWorkedByTapKeyAndShortcut() throws Exception {
    var picked = new CopyOnWriteArrayList<String>();
    var check = new CheckboxMenuItem("Wrap");
    var recent = new Menu("Recent");
    recent.add("notes");
    var file = new Menu("File");
    file.add(new MenuItem("Open", new MenuShortcut(VK_O)));
    file.addSeparator();
    file.add(recent);
    file.add(check);
    Stream.of(file, recent)
        .forEach(menu -> menu.addActionListener(event -> picked.add(event.getActionCommand())));
    Frame frame = showAwt(new Button());
    frame.setMenuBar(new MenuBar());
    frame.getMenuBar().add(file);
    settle();

    tap(10, 8);
    tap(30, frame.getInsets().top + 8);
    press(VK_F10, VK_DOWN, VK_RIGHT, VK_ENTER);
    pressWith(VK_CONTROL, VK_O);
    press(VK_F10, VK_DOWN, VK_DOWN, VK_ENTER);

    expect(check::getState, true);
    assertThat(picked).containsExactly("Open", "notes", "Open");
  }

  @Test
  void aPopupMenuOpensAtThePointAndClosesAtATapOutside() throws Exception {
    var canvas = new Canvas();
    canvas.setBackground(Color.RED);
    var popup = new PopupMenu();
    popup.add("Item");
    canvas.add(popup);
    showAwt(canvas);

    onEventThread(() -> popup.show(canvas, 100, 100));
    expectGlass(103, 103, Color.WHITE);
    tap(5, 5);

    expectGlass(103, 103, Color.RED);
  }

  @Test
  void aFileDialogBrowsesFiltersAndReturnsTheFile() throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "files");
    Files.createDirectory(folder.resolve("inner"));
    Files.createFile(folder.resolve("inner/a.png"));
    Files.createFile(folder.resolve("inner/b.txt"));
    var dialog = new FileDialog(showAwt(new Canvas()));
    dialog.setDirectory(folder.toString());
    dialog.setFilenameFilter((directory, name) -> name.endsWith(".txt"));
    open(dialog);

    press(VK_DOWN, VK_DOWN, VK_ENTER, VK_DOWN, VK_DOWN, VK_ENTER);

    expect(dialog::isVisible, false);
    assertThat(dialog.getDirectory() + dialog.getFile()).isEqualTo(folder + "/inner/b.txt");
    open(dialog);
    tap(310, 8);
    expect(dialog::getFile, null);
  }
}
