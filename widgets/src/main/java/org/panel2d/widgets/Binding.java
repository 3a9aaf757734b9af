package org.panel2d.widgets;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panel2d.Subscription;

/** Carries a signal's values to a widget, on the UI thread, while the widget is on a screen. */
final class Binding<T> {
  private final Signal<T> signal;
  private final Consumer<? super T> target;
  private final AtomicBoolean posted = new AtomicBoolean();
  private @Nullable Subscription subscription;

  Binding(Signal<T> signal, Consumer<? super T> target) {
    this.signal = signal;
    this.target = target;
  }

  void apply() {
    target.accept(signal.get());
  }

  void connect(Loop loop) {
    subscription =
        signal.onChange(
            unused -> {
              if (loop.isCurrent()) {
                apply();
              } else if (!posted.getAndSet(true)) {
                loop.post(this::applyPosted);
              }
            });
  }

  private void applyPosted() {
    posted.set(false);
    apply();
  }

  void disconnect() {
    if (subscription != null) {
      subscription.close();
      subscription = null;
      posted.set(false);
    }
  }
}
