package org.panel2d;

import java.time.Duration;

/** What one frame, or many, took to send. */
public final class Statistics {
  static final Statistics NONE = new Statistics(0, 0, 0, 0, 0, Duration.ZERO);

  private final long frames;
  private final long pixelsChanged;
  private final long pixelsSent;
  private final long windows;
  private final long bytes;
  private final Duration busTime;

  Statistics(
      long frames,
      long pixelsChanged,
      long pixelsSent,
      long windows,
      long bytes,
      Duration busTime) {
    this.frames = frames;
    this.pixelsChanged = pixelsChanged;
    this.pixelsSent = pixelsSent;
    this.windows = windows;
    this.bytes = bytes;
    this.busTime = busTime;
  }

  Statistics plus(Statistics other) {
    return new Statistics(
        frames + other.frames,
        pixelsChanged + other.pixelsChanged,
        pixelsSent + other.pixelsSent,
        windows + other.windows,
        bytes + other.bytes,
        busTime.plus(other.busTime));
  }

  /** How many frames were sent. One that a newer frame overtook does not count. */
  public long frames() {
    return frames;
  }

  /** How many pixels differed from the glass. */
  public long pixelsChanged() {
    return pixelsChanged;
  }

  /**
   * How many were sent: more where that saved a window, and fewer where the controller scrolled.
   */
  public long pixelsSent() {
    return pixelsSent;
  }

  /** How many windows they went in. */
  public long windows() {
    return windows;
  }

  /** All that went over the bus, commands included. */
  public long bytes() {
    return bytes;
  }

  /** How long sending took: measured on hardware, and modeled in the simulator. */
  public Duration busTime() {
    return busTime;
  }

  @Override
  public String toString() {
    return "%d frames: %d pixels changed, %d sent in %d windows, %d bytes, %d us"
        .formatted(frames, pixelsChanged, pixelsSent, windows, bytes, busTime.toNanos() / 1000);
  }
}
