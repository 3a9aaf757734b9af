package org.panel2d.widgets;

import java.util.List;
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

  /**
   * Tells {@code listener} of each value that differs from the one before, on the thread that set
   * it. If several threads set values at once, the calls may overlap and come in any order.
   */
  Subscription onChange(Consumer<? super T> listener);

  /** A signal that is computed from this one whenever it is read. */
  default <R> Signal<R> map(Function<? super T, ? extends R> function) {
    return new Derived<>(List.of(this), () -> function.apply(get()));
  }

  /** A signal that is computed from this one and another whenever it is read. */
  default <U, R> Signal<R> with(
      Signal<U> other, BiFunction<? super T, ? super U, ? extends R> function) {
    return new Derived<>(List.of(this, other), () -> function.apply(get(), other.get()));
  }
}
