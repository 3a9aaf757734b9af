package org.panel2d.linux;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EventQueueTests {
  private static final int SIGPIPE = 13; // which the JVM catches and ignores

  @TempDir Path folder;
  private Path pipe;
  private EventQueue<Integer> queue;

  @BeforeEach
  void open() {
    pipe = Host.pipe(folder);
    Descriptor source = Descriptor.open(pipe, Abi.O_RDWR, DeviceKind.EVDEV);
    queue = new EventQueue<>(source, 2, (records, at) -> (int) records.getByteAt(at + 1));
  }

  @AfterEach
  void close() {
    queue.close();
    assertThat(Host.openFiles()).doesNotContain(pipe.toString(), "anon_inode:[eventfd]");
  }

  @Test
  void recordsComeInOrderAcrossBatches() throws IOException {
    byte[] records = new byte[200];
    IntStream.range(0, 100).forEach(i -> records[2 * i + 1] = (byte) i);
    Files.write(pipe, records);

    assertThat(Stream.generate(() -> queue.poll(Duration.ZERO)).takeWhile(Objects::nonNull))
        .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
  }

  @Test
  void aWaitLastsAtLeastItsTimeout() {
    long start = System.nanoTime();

    assertThat(queue.poll(Duration.ofNanos(20_500_000))).isNull();
    assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(20_500_000);
  }

  @Test
  void closingEndsAWait() throws Exception {
    CompletableFuture<Integer> result = new CompletableFuture<>();
    startWaiting(result);

    queue.close();

    assertThat(result.get()).isNull();
  }

  @Test
  void signalsDoNotEndAWait() throws Exception {
    CompletableFuture<Integer> result = new CompletableFuture<>();
    NativeLong thread = startWaiting(result);

    for (int i = 0; i < 20; i++) {
      assertThat(libc("pthread_kill").invokeInt(new Object[] {thread, SIGPIPE})).isZero();
      Thread.sleep(1);
    }
    Files.write(pipe, new byte[] {0, 42});

    assertThat(result.get()).isEqualTo(42);
  }

  private NativeLong startWaiting(CompletableFuture<Integer> result) {
    var self = new AtomicReference<NativeLong>();
    var thread =
        new Thread(
            () -> {
              self.set((NativeLong) libc("pthread_self").invoke(NativeLong.class, new Object[0]));
              try {
                result.complete(queue.take());
              } catch (RuntimeException e) {
                result.completeExceptionally(e);
              }
            });
    thread.start();
    Host.await(
        () ->
            Stream.of(thread.getStackTrace()).anyMatch(at -> at.toString().contains("Libc.poll")));
    return self.get();
  }

  private static com.sun.jna.Function libc(String function) {
    return NativeLibrary.getProcess().getFunction(function);
  }
}
