package org.panel2d.linux;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panel2d.linux.Abi.GpioV2LineEvent;
import org.panel2d.linux.Abi.GpioV2LineValues;
import org.panel2d.port.InputPins;

/** Input lines that one request holds, and their edges. */
final class GpioInputs implements InputPins {
  private final Descriptor handle;
  private final Struct values = new Struct(GpioV2LineValues.SIZE);
  private final EventQueue<Edge> edges;

  GpioInputs(Descriptor handle, List<Integer> lines) {
    this.handle = handle;
    values.setLongAt(GpioV2LineValues.MASK, (1L << lines.size()) - 1);
    this.edges =
        new EventQueue<>(
            handle,
            GpioV2LineEvent.SIZE,
            (events, at) ->
                new Edge(
                    lines.indexOf(events.getIntAt(at + GpioV2LineEvent.OFFSET)),
                    events.getIntAt(at + GpioV2LineEvent.ID)
                        == Abi.GPIO_V2_LINE_EVENT_RISING_EDGE));
  }

  @Override
  public synchronized int levels() {
    handle.check(handle.ioctl(Abi.GPIO_V2_LINE_GET_VALUES_IOCTL, values), "read");
    return (int) values.getLongAt(GpioV2LineValues.BITS);
  }

  @Override
  public @Nullable Edge await(Duration timeout) {
    return edges.poll(timeout);
  }

  @Override
  public void close() {
    edges.close();
  }
}
