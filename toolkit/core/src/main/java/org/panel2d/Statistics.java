package org.panel2d;

import java.time.Duration;

/**
 * What one frame, or many, took to send.
 *
 * @param frames how many frames were sent; one that a newer frame overtook does not count
 * @param pixelsChanged how many pixels differed from the controller's memory
 * @param pixelsSent those, and the unchanged ones that it was cheaper to send along
 * @param bytes all that went over the bus, commands included
 * @param busTime measured on hardware, modeled in the simulator
 */
public record Statistics(
    long frames, long pixelsChanged, long pixelsSent, long windows, long bytes, Duration busTime) {

  static final Statistics NONE = new Statistics(0, 0, 0, 0, 0, Duration.ZERO);

  Statistics plus(Statistics other) {
    return new Statistics(
        frames + other.frames,
        pixelsChanged + other.pixelsChanged,
        pixelsSent + other.pixelsSent,
        windows + other.windows,
        bytes + other.bytes,
        busTime.plus(other.busTime));
  }
}
