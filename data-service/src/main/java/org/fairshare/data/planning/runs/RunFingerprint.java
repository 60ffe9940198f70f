package org.fairshare.data.planning.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fairshare.data.core.support.Fingerprint;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.Steering;
import org.fairshare.domain.scenario.TruckType;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether two runs were given the same thing to plan. Runs are stored with it, and a month is
 * replanned when it changes, so it names each field that counts, in a fixed order. A new field must
 * be left out while it has its default: then no food bank is replanned until it uses the field.
 */
final class RunFingerprint {
  private RunFingerprint() {}

  /**
   * The name, the notes, the ledger's last day and the marks on derived capacities are left out: no
   * plan depends on them.
   */
  static String of(Scenario scenario, Roster roster) {
    Map<String, Object> form =
        new Form()
            .with("counties", each(scenario.counties(), RunFingerprint::county))
            .with("branches", each(scenario.branches(), RunFingerprint::branch))
            .with("nationalSources", each(scenario.nationalSources(), RunFingerprint::source))
            .with("distances", each(scenario.distances(), RunFingerprint::distance))
            .with("parameters", parameters(scenario.parameters()).fields)
            .with(
                "outlook",
                Optional.ofNullable(scenario.outlook()).map(RunFingerprint::steering).orElse(null))
            .with("allotment", scenario.allotment())
            .with("programs", roster.programs().isEmpty() ? null : roster.programs())
            .fields;
    return Fingerprint.of(
        roster.hasAgencies()
            ? List.of(form, Map.of("agencies", each(roster.agencies(), RunFingerprint::agency)))
            : form);
  }

  private static Form place(Place place) {
    return new Form()
        .with("id", place.id())
        .with("name", place.name())
        .with("latitude", place.latitude())
        .with("longitude", place.longitude());
  }

  private static Form county(County county) {
    return place(county)
        .with("demand", county.demand())
        .with("capacity", county.capacity())
        .with("localSupply", county.localSupply())
        .unless(0.0, "alreadyDelivered", county.alreadyDelivered());
  }

  private static Form branch(Branch branch) {
    return place(branch)
        .with("capacity", branch.capacity())
        .with("operatingCost", branch.operatingCost())
        .with("existing", branch.existing())
        .unless(0.0, "openingStock", branch.openingStock());
  }

  private static Form source(NationalSource source) {
    return place(source).with("supply", source.supply());
  }

  private static Form distance(Distance distance) {
    return new Form()
        .with("from", distance.from())
        .with("to", distance.to())
        .with("miles", distance.miles());
  }

  private static Form parameters(Parameters parameters) {
    return new Form()
        .with("shippingCostPerMile", parameters.shippingCostPerMile())
        .with("wasteCostPerPound", parameters.wasteCostPerPound())
        .with("truckCapacity", parameters.truckCapacity())
        .with("equityCap", parameters.equityCap())
        .with("hub", parameters.hub())
        .unless(List.of(), "fleet", each(parameters.fleet(), RunFingerprint::truck))
        .with("collectAll", parameters.collectAll())
        .with("transportBudget", parameters.transportBudget())
        .unless(false, "exemptFullCounties", parameters.exemptFullCounties());
  }

  private static List<Double> steering(Steering outlook) {
    return List.of(outlook.reserve(), outlook.keeps(), outlook.storage(), outlook.uncollected());
  }

  private static Form truck(TruckType truck) {
    return new Form()
        .with("id", truck.id())
        .with("capacity", truck.capacity())
        .with("costPerMile", truck.costPerMile());
  }

  private static Form agency(Roster.Agency agency) {
    return new Form()
        .with("id", agency.id())
        .with("name", agency.name())
        .with("county", agency.county())
        .with("weight", agency.weight())
        .with("weightBasis", agency.weightBasis())
        .with("capacity", agency.capacity())
        .unless(false, "capacityFromHistory", agency.capacityFromHistory())
        .unless(0.0, "alreadyDelivered", agency.alreadyDelivered())
        .with("scale", agency.scale())
        .with("band", agency.band())
        .with("pounds", agency.pounds())
        .with("branch", agency.branch());
  }

  private static <T> List<Map<String, Object>> each(List<T> items, Function<T, Form> form) {
    return items.stream().map(item -> form.apply(item).fields).toList();
  }

  private static final class Form {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    Form with(String name, @Nullable Object value) {
      if (value != null) {
        fields.put(name, value);
      }
      return this;
    }

    Form unless(Object byDefault, String name, Object value) {
      return value.equals(byDefault) ? this : with(name, value);
    }
  }
}
