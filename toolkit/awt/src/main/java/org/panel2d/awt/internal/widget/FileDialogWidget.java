package org.panel2d.awt.internal.widget;

import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.FileDialog;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.List;
import java.awt.Panel;
import java.awt.TextField;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.awt.peer.FileDialogPeer;
import java.io.File;
import java.io.FilenameFilter;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.window.DialogWindow;
import org.panel2d.awt.internal.window.WindowManager;
import sun.awt.AWTAccessor;

/** The peer of a file dialog. While it shows, the dialog holds a form of ordinary AWT widgets. */
public final class FileDialogWidget extends DialogWindow<FileDialog> implements FileDialogPeer {
  private static final String UP = "../";
  private static final int WIDTH = 320;
  private static final int HEIGHT = 280;

  private final Panel form = new Panel(new BorderLayout());
  private final Label path = new Label();
  private final List entries = new List();
  private final TextField name = new TextField();
  private final WindowListener cancelOnClose =
      new WindowAdapter() {
        @Override
        public void windowClosing(WindowEvent event) {
          finish();
        }
      };
  private File directory = new File("").getAbsoluteFile();

  /** Makes the peer of {@code target}. */
  public FileDialogWidget(FileDialog target, WindowManager manager) {
    super(target, manager);
    var accept = new Button(target.getMode() == FileDialog.SAVE ? "Save" : "Open");
    var cancel = new Button("Cancel");
    accept.addActionListener(event -> accept());
    cancel.addActionListener(event -> finish());
    name.addActionListener(event -> accept());
    entries.addItemListener(event -> name.setText(Look.orEmpty(entries.getSelectedItem())));
    entries.addActionListener(event -> choose(event.getActionCommand()));

    var buttons = new Panel(new GridLayout(1, 2));
    buttons.add(accept);
    buttons.add(cancel);
    var bottom = new Panel(new GridLayout(2, 1));
    bottom.add(name);
    bottom.add(buttons);
    form.add(path, BorderLayout.NORTH);
    form.add(entries, BorderLayout.CENTER);
    form.add(bottom, BorderLayout.SOUTH);
  }

  @Override
  public void setVisible(boolean show) {
    target.removeWindowListener(cancelOnClose);
    if (show) {
      target.addWindowListener(cancelOnClose);
      target.setLayout(new BorderLayout());
      target.add(form);
      if (target.getWidth() < WIDTH / 2 || target.getHeight() < HEIGHT / 2) {
        target.setSize(WIDTH, HEIGHT);
      }
      entries.setMultipleMode(target.isMultipleMode());
      setDirectory(target.getDirectory());
      setFile(target.getFile());
    }
    super.setVisible(show);
    if (!show) {
      target.remove(form);
    }
  }

  private void list(File folder) {
    directory = folder.toPath().toAbsolutePath().normalize().toFile();
    path.setText(directory.getPath());
    entries.removeAll();
    if (directory.getParent() != null) {
      entries.add(UP);
    }
    FilenameFilter filter = target.getFilenameFilter();
    File[] files =
        directory.listFiles(
            file ->
                !file.isHidden()
                    && (file.isDirectory()
                        || filter == null
                        || filter.accept(directory, file.getName())));
    Stream.of(files == null ? new File[0] : files)
        .map(file -> file.isDirectory() ? file.getName() + "/" : file.getName())
        .sorted(
            Comparator.comparing((String entry) -> !entry.endsWith("/"))
                .thenComparing(String.CASE_INSENSITIVE_ORDER))
        .forEach(entries::add);
  }

  private File resolve(String entry) {
    return new File(entry).isAbsolute() ? new File(entry) : new File(directory, entry);
  }

  private void accept() {
    File[] several =
        Stream.of(entries.getSelectedItems())
            .map(this::resolve)
            .filter(File::isFile)
            .toArray(File[]::new);
    if (several.length > 1) {
      finish(several);
    } else if (!name.getText().isEmpty()) {
      choose(name.getText());
    }
  }

  private void choose(String entry) {
    File file = resolve(entry);
    if (file.isDirectory()) {
      list(file);
      name.setText(target.getMode() == FileDialog.SAVE ? target.getFile() : "");
    } else {
      finish(file);
    }
  }

  /** Closes the dialog; with no file, as canceled. */
  private void finish(File... chosen) {
    var result = AWTAccessor.getFileDialogAccessor();
    String folder = chosen.length == 0 ? null : chosen[0].getParent();
    result.setFiles(target, chosen);
    result.setFile(target, chosen.length == 0 ? null : chosen[0].getName());
    result.setDirectory(target, folder == null || folder.endsWith("/") ? folder : folder + "/");
    target.setVisible(false);
  }

  @Override
  public void setFile(@Nullable String file) {
    name.setText(file);
  }

  @Override
  public void setDirectory(@Nullable String folder) {
    list(folder != null && new File(folder).isDirectory() ? new File(folder) : directory);
  }

  @Override
  public void setFilenameFilter(@Nullable FilenameFilter filter) {
    list(directory);
  }
}
