package org.panel2d.drivers.bus;

/**
 * Learns from the transfers themselves what a message and a byte cost. Each sample moves an
 * estimate by a few percent at most, so it follows the median and a preempted thread does not upset
 * it.
 */
final class Meter {
  /** The reference link, in nanoseconds, which the estimates start from. */
  static final double MESSAGE = 20_000;

  static final double GPIO_CALL = 3_000;

  private static final double STEP = 1.0 / 32;
  private static final double SMALLEST_STEP = 0.01;

  private final double fastestByte;
  private double fixed;
  private double perByte;

  /** Starts from a guess, and never believes that a byte takes less than {@code fastestByte}. */
  Meter(double fixed, double perByte, double fastestByte) {
    this.fixed = fixed;
    this.perByte = perByte;
    this.fastestByte = fastestByte;
  }

  /** Blames whichever of the two parts is the larger in a transfer of this length. */
  void record(double bytes, long nanos) {
    if (bytes * perByte < fixed) {
      fixed = toward(fixed, Math.max(1, nanos - bytes * perByte));
    } else {
      perByte = toward(perByte, Math.max(fastestByte, (nanos - fixed) / bytes));
    }
  }

  private static double toward(double estimate, double sample) {
    double step = Math.max(SMALLEST_STEP, estimate * STEP);
    return Math.max(estimate - step, Math.min(estimate + step, sample));
  }

  double cost(double bytes) {
    return fixed + bytes * perByte;
  }

  /** What a byte costs in a long run, which is cut into messages of the given length. */
  double streamed(int message) {
    return cost(message) / message;
  }
}
