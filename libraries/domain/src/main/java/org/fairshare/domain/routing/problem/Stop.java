package org.fairshare.domain.routing.problem;

import java.time.LocalDate;
import java.util.List;
import org.fairshare.domain.Buildable;
import org.jspecify.annotations.Nullable;

/**
 * One visit that is wanted: a delivery, a pickup, or both.
 *
 * @param agency whom the stop is for; routing does not use it
 * @param minutes how long the work takes
 * @param windows null for any time
 * @param depot the only depot that may serve it; null for any
 * @param trucks the only trucks that may serve it; null for any
 */
@Buildable
public record Stop(
    String id,
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Nullable String place,
    @Nullable String agency,
    Cargo deliver,
    Cargo collect,
    boolean cold,
    double minutes,
    @Nullable List<Window> windows,
    @Nullable String depot,
    @Nullable List<String> trucks)
    implements StopBuilder.With, Location {

  /** The pounds that serving it moves, in both directions. */
  public double pounds() {
    return deliver.pounds() + collect.pounds();
  }

  /** Its windows, or one that never closes if it gives none. */
  public List<Window> openings() {
    return windows == null ? List.of(Window.ALWAYS) : windows;
  }

  public List<Window> openingsOn(@Nullable LocalDate day) {
    return openings().stream().filter(window -> window.isOn(day)).toList();
  }
}
