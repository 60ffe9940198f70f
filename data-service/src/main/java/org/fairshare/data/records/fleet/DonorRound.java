package org.fairshare.data.records.fleet;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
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
    String stated = requireNonNullElse(donor.hours(), "");
    boolean areHoursClear = Hours.read(stated).isCertain();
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
            areHoursClear ? donor.hours() : null,
            areHoursClear ? null : donor.hours(),
            false),
        donor.branch(),
        hoursOf(stated, pattern.map(DonorPattern::days).orElse(List.of())),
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
  private static String hoursOf(String stated, List<DayOfWeek> usualDays) {
    Hours hours = Hours.read(stated);
    if (hours.namesDays()) {
      return stated;
    }
    String onUsualDays =
        Opening.inWords(
            hours.likelyOpenings().stream()
                .flatMap(opening -> opening.onDatesOf(Opening.on(usualDays)).stream())
                .toList());
    return onUsualDays.isEmpty() || hours.holidays().isEmpty()
        ? onUsualDays
        : onUsualDays + "; except holidays";
  }

  static String daysOf(DonorPattern pattern) {
    return Opening.on(pattern.days()).toString();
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
