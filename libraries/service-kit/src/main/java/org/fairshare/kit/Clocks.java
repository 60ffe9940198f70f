package org.fairshare.kit;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Gives a service the clock of its work, which a test replaces or moves. Tokens go by the system's,
 * as the library that checks them does.
 */
public class Clocks {
  /** It ticks in microseconds, since PostgreSQL would round a finer time after its first answer. */
  @Produces
  @Singleton
  @DefaultBean
  Clock system(@ConfigProperty(name = "fairshare.clock-file") Optional<String> clockFile) {
    Clock real = Clock.systemUTC();
    return Clock.tick(
        clockFile.<Clock>map(file -> new MovedClock(real, Path.of(file))).orElse(real),
        Duration.of(1, ChronoUnit.MICROS));
  }
}
