package org.panel2d.simulator.internal.port;

import java.nio.file.Path;
import java.util.List;
import org.panel2d.panel.Size;
import org.panel2d.port.FramebufferPort;
import org.panel2d.simulator.internal.bus.Device;
import org.panel2d.simulator.internal.chip.ProtocolViolation;
import org.panel2d.simulator.internal.chip.VideoPanel;

/** A framebuffer of 16 or 32 bits. Its rows are padded, so a wrong stride shows. */
final class SimulatedFramebuffer extends SimulatedPort implements FramebufferPort {
  private static final int PADDING = 64;
  private static final Channel NO_ALPHA = new Channel(0, 0);

  private final Device device;
  private final VideoPanel panel;
  private final Layout layout;

  SimulatedFramebuffer(Board board, Path path, Device device, VideoPanel panel, boolean shallow) {
    super(board, List.of(path.toString()));
    this.device = device;
    this.panel = panel;
    Size size = panel.size();
    int bits = shallow ? 16 : 32;
    this.layout =
        new Layout(
            size,
            size.width() * bits / 8 + PADDING,
            bits,
            shallow ? new Channel(11, 5) : new Channel(16, 8),
            shallow ? new Channel(5, 6) : new Channel(8, 8),
            new Channel(0, shallow ? 5 : 8),
            NO_ALPHA,
            null);
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public void write(int position, byte[] data, int length) {
    int unit = layout.bitsPerPixel() / 8;
    if (position < 0 || position + length > layout.stride() * layout.size().height()) {
      throw new ProtocolViolation(
          length + " bytes at " + position + " are outside the framebuffer");
    }
    if (position % unit != 0 || length % unit != 0) {
      throw new ProtocolViolation(length + " bytes at " + position + " hold a partial pixel");
    }
    synchronized (board) {
      requireOpen();
      int cut = board.faults().next(length);
      int arrived = cut == Faults.NONE ? length : cut;
      long nanos = Board.GPIO_NANOS + arrived; // a system call, and a copy at 1 GB/s
      board.pass(nanos);
      device.probes().message(arrived, 0, nanos);
      copy(position, data, arrived, unit);
      if (cut != Faults.NONE) {
        throw Faults.error("a write to the framebuffer");
      }
    }
  }

  private void copy(int position, byte[] data, int length, int unit) {
    for (int done = 0; done < length; ) {
      int inRow = (position + done) % layout.stride();
      int count = Math.min((length - done) / unit, layout.size().width() - inRow / unit);
      if (count > 0) {
        panel.write(inRow / unit, (position + done) / layout.stride(), count, data, done, unit);
      }
      done += layout.stride() - inRow;
    }
  }

  @Override
  public void flush() {
    requireOpen();
  }

  @Override
  public void blank(boolean blank) {
    synchronized (board) {
      requireOpen();
      device.blank(blank);
    }
  }
}
