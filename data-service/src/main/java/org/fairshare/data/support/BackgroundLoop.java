package org.fairshare.data.support;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Repeats a task on a thread of its own: after each pause, or as soon as it is woken. */
public final class BackgroundLoop {
  private static final Logger LOG = Logger.getLogger(BackgroundLoop.class);

  private final Semaphore wakeUps = new Semaphore(0);
  private final Duration pause;
  private final Runnable task;
  private final Thread thread;
  private volatile boolean stopped;
  private boolean failing;

  public BackgroundLoop(String name, Duration pause, Runnable task) {
    this.pause = pause;
    this.task = task;
    thread = new Thread(this::repeat, name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  public void wake() {
    wakeUps.release();
  }

  public void stop() {
    stopped = true;
    wake();
  }

  private void repeat() {
    try {
      while (!stopped) {
        runOnce();
        if (wakeUps.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
          wakeUps.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** An outage is logged once, not at every turn. */
  private void runOnce() {
    try {
      task.run();
      if (failing) {
        LOG.infof("The %s works again", thread.getName());
      }
      failing = false;
    } catch (RuntimeException e) {
      if (!failing && !stopped) {
        LOG.warnf(e, "The %s failed, and will keep trying", thread.getName());
      }
      failing = true;
    }
  }
}
