package org.panel2d.simulator.internal.viewer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;

/**
 * A thread for each request, up to a limit. The server waits for a request's headers without end,
 * so at the limit the oldest request that has shown no token gives way.
 */
final class Workers implements Executor {
  private static final int MAX_REQUESTS = 32;

  private final Deque<Thread> strangers = new ArrayDeque<>();
  private final Set<Thread> trusted = new HashSet<>();

  static Thread daemon(Runnable task) {
    var thread = new Thread(task, "panel2d-viewer");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public synchronized void execute(Runnable request) {
    if (trusted.size() == MAX_REQUESTS) {
      throw new RejectedExecutionException("too many requests at once");
    }
    if (strangers.size() + trusted.size() == MAX_REQUESTS) {
      strangers.removeFirst().interrupt(); // which closes its connection
    }
    Thread worker = daemon(() -> serve(request));
    worker.start();
    strangers.addLast(worker);
  }

  private void serve(Runnable request) {
    try {
      request.run();
    } finally {
      synchronized (this) {
        strangers.remove(Thread.currentThread());
        trusted.remove(Thread.currentThread());
      }
    }
  }

  /** Lets the calling request keep its place. Returns false if it has lost it already. */
  synchronized boolean trust() {
    return strangers.remove(Thread.currentThread()) && trusted.add(Thread.currentThread());
  }
}
