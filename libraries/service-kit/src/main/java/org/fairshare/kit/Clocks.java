package org.fairshare.kit;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** Gives a service the one clock that it reads, which a test replaces. */
public class Clocks {
  /** It ticks in microseconds, since PostgreSQL would round a finer time after its first answer. */
  @Produces
  @Singleton
  @DefaultBean
  Clock system() {
    return Clock.tick(Clock.systemUTC(), Duration.of(1, ChronoUnit.MICROS));
  }
}
