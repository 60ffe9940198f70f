package org.fairshare.data.core.support;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Work that the service repeats for as long as it runs, on a thread of its own: after a pause, or
 * as soon as it is woken.
 */
public abstract class Job {
  private static final Logger LOG = Logger.getLogger(Job.class);

  private final Semaphore wakeUps = new Semaphore(0);
  private final String name;
  private final Duration pause;
  private volatile boolean stopped;
  private volatile @Nullable Throwable failure;

  protected Job(String name) {
    this(name, Duration.ofSeconds(1));
  }

  protected Job(String name, Duration pause) {
    this.name = name;
    this.pause = pause;
  }

  protected abstract void work();

  protected final void wake() {
    wakeUps.release();
  }

  /** Each bean that extends this class inherits the two observers. */
  public void start(@Observes StartupEvent event) {
    Thread thread = new Thread(this::repeat, name);
    thread.setDaemon(true);
    thread.start();
  }

  public void stop(@Observes ShutdownEvent event) {
    stopped = true;
    wake();
  }

  /**
   * An exception is an outage, which passes. An Error may last until the service is started again.
   */
  final boolean isBroken() {
    return failure instanceof Error;
  }

  final String name() {
    return name;
  }

  private void repeat() {
    try {
      while (!stopped) {
        workOnce();
        if (wakeUps.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
          wakeUps.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** An outage is logged once, not at every turn. */
  private void workOnce() {
    try {
      work();
      if (failure != null) {
        LOG.infof("The %s works again", name);
      }
      failure = null;
    } catch (RuntimeException | Error e) {
      if (failure == null && !stopped) {
        LOG.warnf(e, "The %s failed, and will keep trying", name);
      }
      failure = e;
    }
  }
}
