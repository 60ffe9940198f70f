package org.fairshare.domain.agencies;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What a planner has said of one agency, for one month and food type.
 *
 * @param capacity the stated one, which always holds
 * @param restarted the month from which it is started again, if it has been
 */
public record Instructions(
    @Nullable Double capacity,
    double floor,
    @Nullable Double fixed,
    @Nullable String reason,
    @Nullable YearMonth restarted) {

  /** For the shared food, once the programs have taken so much of the capacity. */
  public Instructions less(double ofPrograms) {
    return capacity == null
        ? this
        : new Instructions(Math.max(0, capacity - ofPrograms), floor, fixed, reason, restarted);
  }

  /** Sets the floor or the fixed pounds over whatever limits the agency has. */
  public Roster.Agency applyTo(Roster.Agency agency) {
    if (fixed == null && floor == 0) {
      return agency;
    }
    Band band = requireNonNullElse(agency.band(), Band.UNKNOWN);
    double promised =
        Math.min(
            requireNonNullElse(fixed, floor),
            requireNonNullElse(capacity, Double.POSITIVE_INFINITY));
    Double ceiling = agency.capacity();
    if (fixed != null || (ceiling != null && ceiling < promised)) {
      Band.Ceiling why = fixed == null ? Band.Ceiling.FLOOR : Band.Ceiling.FIXED;
      return agency.within(
          new Band(band.standing(), band.usual(), promised, why, promised, reason),
          promised,
          false);
    }
    return agency.within(
        new Band(
            band.standing(),
            band.usual(),
            Math.max(band.floor(), promised),
            band.ceiling(),
            promised,
            reason),
        ceiling,
        agency.capacityFromHistory());
  }
}
