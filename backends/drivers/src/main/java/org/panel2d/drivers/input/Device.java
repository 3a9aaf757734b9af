package org.panel2d.drivers.input;

import java.time.Duration;
import org.panel2d.panel.PanelException;
import org.panel2d.port.Port;

/** An open source of input. Closing it from another thread ends {@link #read}. */
interface Device extends Port {

  /** The timeout of a wait that only an edge or closing should end. */
  Duration FOREVER = Duration.ofDays(10_000);

  /** Reports input until the device is closed, or throws {@link PanelException} if it fails. */
  void read();

  /** Reports the release of all that is held, since the device no longer can. */
  default void releaseAll() {}
}
