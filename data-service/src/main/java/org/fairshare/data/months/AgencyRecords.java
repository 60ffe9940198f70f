package org.fairshare.data.months;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.agencies.AgencyDetails;
import org.fairshare.data.records.Stored;
import org.fairshare.data.settings.SettingsDetails;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.scenario.FoodType;

/**
 * What the records say of the agencies, for one month and food type.
 *
 * @param roster the active agencies
 * @param counties those that have an agency on record, be it a closed one
 */
record AgencyRecords(Roster roster, Set<String> counties) {
  static final AgencyRecords NONE = new AgencyRecords(Roster.EMPTY, Set.of());

  /** The delivered pounds are by agency, and empty unless the plan is for the rest of a month. */
  static AgencyRecords of(
      List<Stored<AgencyDetails>> agencies,
      AgencyHistory history,
      Map<String, Double> delivered,
      FoodType foodType,
      SettingsDetails settings) {
    List<Stored<AgencyDetails>> active =
        agencies.stream().filter(agency -> agency.details().active()).toList();
    AgencyWeights weights =
        new AgencyWeights(
            active,
            history,
            Stream.of(FoodType.values()).mapToDouble(settings::poundsPerPerson).sum());
    List<Roster.Agency> roster = new ArrayList<>();
    for (Stored<AgencyDetails> agency : active) {
      String id = agency.id();
      AgencyDetails details = agency.details();
      Figure capacity =
          Capacities.of(
              details.capacity().get(foodType),
              history.sortedFor(id, foodType),
              settings.capacityHeadroom());
      roster.add(
          new Roster.Agency(
              id,
              details.name(),
              details.county(),
              weights.of(id).people(),
              weights.of(id).basis(),
              capacity.origin() == Figure.Origin.MISSING ? null : capacity.pounds(),
              capacity.restsOnHistory(),
              delivered.getOrDefault(id, 0.0)));
    }
    return new AgencyRecords(
        new Roster(roster),
        agencies.stream().map(agency -> agency.details().county()).collect(Collectors.toSet()));
  }
}
