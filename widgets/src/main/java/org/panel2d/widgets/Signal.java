package org.panel2d.widgets;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.panel2d.Subscription;

/**
 * A value that changes, which a widget can show. Any thread may use one.
 *
 * @param <T> the type of the value, which should be immutable
 */
public interface Signal<T> {

  /** A signal that never changes. */
  static <T> Signal<T> of(T constant) {
    return Value.of(constant);
  }

  /** The value now. */
  T get();

  /** Tells {@code listener} of each new value, on the thread that set it. */
  Subscription onChange(Consumer<? super T> listener);

  /** A signal that is computed from this one whenever it is read. */
  default <R> Signal<R> map(Function<? super T, ? extends R> function) {
    return with(of(true), (value, unused) -> function.apply(value));
  }

  /** A signal that is computed from this one and another whenever it is read. */
  default <U, R> Signal<R> with(
      Signal<U> other, BiFunction<? super T, ? super U, ? extends R> function) {
    Signal<T> self = this;
    return new Signal<>() {
      @Override
      public R get() {
        return function.apply(self.get(), other.get());
      }

      @Override
      public Subscription onChange(Consumer<? super R> listener) {
        Subscription first = self.onChange(unused -> listener.accept(get()));
        Subscription second = other.onChange(unused -> listener.accept(get()));
        return () -> {
          first.close();
          second.close();
        };
      }
    };
  }
}
