package org.fairshare.data.deliveries.stops;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.fleet.DonorRound;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.deliveries.Venue.VenueKind;

/** Gathers the agencies, donors and branches that a calendar may name. */
final class Venues {
  private Venues() {}

  /** By their keys. One that the past or a plan names stays, even if its record is gone. */
  static Map<String, Venue> of(DeliveryRecords records, List<PlannedFood> plans, PastDays past) {
    Map<String, Venue> venues = new TreeMap<>(past.venues());
    Consumer<Venue> add = venue -> venues.put(venue.key(), venue);
    for (PlannedFood food : plans) {
      food.scenario().branches().stream().map(Venue::ofBranch).forEach(add);
      for (Roster.Agency agency : food.roster().agencies()) {
        AgencyDetails details = records.agencies().get(agency.id());
        add.accept(
            details == null
                ? new Venue(
                    VenueKind.AGENCY,
                    agency.id(),
                    agency.name(),
                    null,
                    null,
                    null,
                    false,
                    null,
                    null,
                    null,
                    null,
                    false)
                : venueOf(agency.id(), details));
      }
    }
    records.branches().values().stream().map(Venue::ofBranch).forEach(add);
    records.donors().stream().map(DonorRound::venue).forEach(add);
    return venues;
  }

  private static Venue venueOf(String id, AgencyDetails agency) {
    String address =
        Stream.of(agency.address(), agency.city(), agency.zip())
            .filter(Objects::nonNull)
            .collect(joining(", "));
    boolean areHoursClear = OrderAssignment.hoursOf(agency).isCertain();
    return new Venue(
        VenueKind.AGENCY,
        id,
        agency.name(),
        address.isEmpty() ? null : address,
        agency.latitude(),
        agency.longitude(),
        agency.approximate(),
        agency.contact(),
        agency.notes(),
        areHoursClear ? agency.hours() : null,
        areHoursClear ? null : agency.hours(),
        agency.confidential());
  }
}
