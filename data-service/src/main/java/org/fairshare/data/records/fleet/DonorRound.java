package org.fairshare.data.records.fleet;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.atlas.Coordinates;
import org.fairshare.data.records.agencies.AgencyLocation;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.deliveries.Venue.VenueKind;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.hours.Opening;
import org.fairshare.domain.hours.TimeSpan;
import org.fairshare.domain.scenario.Site;
import org.jspecify.annotations.Nullable;

/**
 * A donor's regular pickup: what its record says, and for the rest what the ledger shows.
 *
 * @param hours empty if neither gives its days
 * @param pounds zero if neither gives them
 */
public record DonorRound(
    Venue venue,
    @Nullable String branch,
    String hours,
    long pounds,
    boolean cold,
    @Nullable Double minutes) {
  static DonorRound of(
      String id, DonorDetails donor, Optional<DonorPattern> pattern, Map<String, Site> sources) {
    AgencyLocation where =
        new AgencyLocation(Coordinates.of(donor.latitude(), donor.longitude()), donor.zip());
    Optional<Coordinates> position =
        where
            .position()
            .or(
                () ->
                    pattern
                        .map(DonorPattern::source)
                        .map(sources::get)
                        .flatMap(source -> Coordinates.of(source.latitude(), source.longitude())));
    return new DonorRound(
        new Venue(
            VenueKind.DONOR,
            id,
            donor.name(),
            donor.address(),
            position.map(Coordinates::latitude).orElse(null),
            position.map(Coordinates::longitude).orElse(null),
            where.given().isEmpty(),
            donor.contact(),
            donor.notes(),
            donor.hours(),
            null,
            false),
        donor.branch(),
        hoursOf(requireNonNullElse(donor.hours(), ""), pattern.map(DonorRound::daysOf).orElse("")),
        Optional.ofNullable(donor.pounds())
            .map(Math::round)
            .or(() -> pattern.map(DonorPattern::pounds))
            .orElse(0L),
        Optional.ofNullable(donor.cold()).or(() -> pattern.map(DonorPattern::cold)).orElse(false),
        donor.minutes());
  }

  /** The same round, which the trucks of any branch may make. */
  DonorRound fromAnyBranch() {
    return new DonorRound(venue, null, hours, pounds, cold, minutes);
  }

  /** Times alone would call for a pickup on every day, so they get the ledger's days. */
  private static String hoursOf(String stated, String usualDays) {
    if (Hours.namesDays(stated)) {
      return stated;
    }
    return usualDays.isEmpty()
        ? ""
        : (usualDays
                + " "
                + Hours.read(stated).times().stream()
                    .map(TimeSpan::toString)
                    .collect(joining(", ")))
            .strip();
  }

  static String daysOf(DonorPattern pattern) {
    return new Opening(pattern.days(), List.of(), null).toString();
  }

  /** What it still needs before a truck can call, in words like "its days". */
  public List<String> missing() {
    List<String> missing = new ArrayList<>();
    if (!venue.hasCoordinates()) {
      missing.add("its place");
    }
    if (hours.isEmpty()) {
      missing.add("its days");
    }
    if (pounds == 0) {
      missing.add("its usual pounds");
    }
    return missing;
  }
}
