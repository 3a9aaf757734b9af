import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.panel2d.awt.AwtPort;

/**
 * Starts Notepad and waits until its first frame is on the screen. Prints the time then, in
 * milliseconds since 1970, and this process's peak resident memory in kilobytes.
 */
public final class FirstFrame {
  private FirstFrame() {}

  public static void main(String[] args) throws Exception {
    var exposed = new CountDownLatch(1);
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    toolkit.addAWTEventListener(event -> exposed.countDown(), AWTEvent.PAINT_EVENT_MASK);
    Class.forName("Notepad").getMethod("main", String[].class).invoke(null, (Object) args);

    // Swing queued its painting before the paint event, so it is done once this has run.
    exposed.await();
    EventQueue.invokeAndWait(toolkit::sync);
    if (System.getenv("DISPLAY") == null) {
      var display = AwtPort.install();
      while (display.statistics().frames() == 0) {
        Thread.sleep(1);
      }
    }
    System.out.print(System.currentTimeMillis());
    for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
      if (line.startsWith("VmHWM:")) {
        System.out.println(" " + line.split("\\s+")[1]);
      }
    }
    Runtime.getRuntime().halt(0);
  }
}
