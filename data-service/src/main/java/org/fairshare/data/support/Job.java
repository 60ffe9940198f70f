package org.fairshare.data.support;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Work that the service repeats for as long as it runs, on a thread of its own: each second, or as
 * soon as it is woken.
 */
public abstract class Job {
  private static final Logger LOG = Logger.getLogger(Job.class);
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final Semaphore wakeUps = new Semaphore(0);
  private final String name;
  private volatile boolean stopped;
  private boolean failing;

  protected Job(String name) {
    this.name = name;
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

  private void repeat() {
    try {
      while (!stopped) {
        workOnce();
        if (wakeUps.tryAcquire(PAUSE.toMillis(), TimeUnit.MILLISECONDS)) {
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
      if (failing) {
        LOG.infof("The %s works again", name);
      }
      failing = false;
    } catch (RuntimeException e) {
      if (!failing && !stopped) {
        LOG.warnf(e, "The %s failed, and will keep trying", name);
      }
      failing = true;
    }
  }
}
