package org.panel2d;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Listeners to one kind of event. One that throws is logged and does not stop the others. */
final class Listeners<T> implements Consumer<T> {
  private final List<Consumer<? super T>> listeners = new CopyOnWriteArrayList<>();

  Subscription add(Consumer<? super T> listener) {
    requireNonNull(listener);
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  @Override
  public void accept(T event) {
    for (Consumer<? super T> listener : listeners) {
      try {
        listener.accept(event);
      } catch (RuntimeException e) {
        System.getLogger("org.panel2d").log(Level.ERROR, "A listener failed on " + event, e);
      }
    }
  }
}
