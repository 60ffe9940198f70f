package org.fairshare.data.planning.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** Says in a few words how a run's input differs from that of its month's plan before it. */
final class RunSummary {
  private static final int MOST_NAMES = 3;

  private final Scenario before;
  private final Scenario after;
  private final List<String> changes = new ArrayList<>();

  private RunSummary(Scenario before, Scenario after) {
    this.before = before;
    this.after = after;
  }

  static String between(Scenario before, Scenario after, boolean agenciesDiffer) {
    RunSummary summary = new RunSummary(before, after);
    summary.pounds();
    summary.places();
    summary.rules();
    // Their bands and pounds follow every other change.
    summary.addIf(
        agenciesDiffer && (after.allotment() == null || summary.changes.isEmpty()), "the agencies");
    return summary.changes.isEmpty() ? "nothing" : String.join("; ", summary.changes);
  }

  private void pounds() {
    difference(
        "food to share", scenario -> scenario.totalFood() + scenario.totalAlreadyDelivered());
    difference("gone out", Scenario::totalAlreadyDelivered);
    if (changes.isEmpty()) {
      addIf(!before.supplyByPlace().equals(after.supplyByPlace()), "where the food is");
    }
  }

  private void places() {
    boolean isSameFood = changes.isEmpty();
    Set<String> was = namesIn(before);
    Set<String> is = namesIn(after);
    listed("added", is.stream().filter(name -> !was.contains(name)).toList());
    listed("removed", was.stream().filter(name -> !is.contains(name)).toList());
    named("need of", Scenario::counties, County::demand);
    if (before.outlook() == null && after.outlook() == null) {
      // The ceilings of the bands follow the food.
      if (after.allotment() == null || isSameFood) {
        named("capacity of", Scenario::counties, County::capacity);
      }
    } else {
      addIf(!capacities(before).equals(capacities(after)), "the outlook's pounds");
    }
    // In mid-month, a branch's capacity is the room that is left, which each receipt changes.
    if (after.totalAlreadyDelivered() == 0
        && before.fixedArrivals().equals(after.fixedArrivals())) {
      named("capacity of the branch", Scenario::branches, Branch::capacity);
    }
    named(
        "cost or opening of",
        Scenario::branches,
        branch -> List.of(branch.operatingCost(), branch.existing()));
    addIf(!before.distances().equals(after.distances()), "distances");
  }

  private void rules() {
    Parameters was = before.parameters();
    Parameters is = after.parameters();
    if (before.outlook() == null && after.outlook() == null) {
      addIf(
          was.equityCap() != is.equityCap(),
          "allowed gap from %s to %s"
              .formatted(Figures.points(was.equityCap()), Figures.points(is.equityCap())));
      addIf(was.exemptFullCounties() != is.exemptFullCounties(), "the rule for full counties");
      addIf(was.collectAll() != is.collectAll(), "whether all food is collected");
    }
    addIf(!was.truckTypes().equals(is.truckTypes()), "trucks or their cost");
    addIf(was.wasteCostPerPound() != is.wasteCostPerPound(), "the value of lost food");
    addIf(!Objects.equals(was.hub(), is.hub()), "the hub");
    addIf(
        after.totalAlreadyDelivered() == 0
            && !Objects.equals(was.transportBudget(), is.transportBudget()),
        "the budget");
  }

  private void difference(String what, ToDoubleFunction<Scenario> pounds) {
    double more = pounds.applyAsDouble(after) - pounds.applyAsDouble(before);
    addIf(
        Math.abs(more) >= 0.5,
        "%s %s %s"
            .formatted(Figures.wholePounds(Math.abs(more)), more > 0 ? "more" : "less", what));
  }

  /** Of the places that both have. */
  private <P extends Place> void named(
      String what, Function<Scenario, List<P>> places, Function<P, Object> figure) {
    Map<String, Object> old =
        places.apply(before).stream().collect(Collectors.toMap(Place::id, figure));
    listed(
        what,
        places.apply(after).stream()
            .filter(
                place ->
                    old.containsKey(place.id()) && !figure.apply(place).equals(old.get(place.id())))
            .map(Place::name)
            .toList());
  }

  private void listed(String what, List<String> names) {
    addIf(!names.isEmpty(), what + " " + Figures.some(names, MOST_NAMES));
  }

  private static Set<String> namesIn(Scenario scenario) {
    return Stream.<Place>concat(scenario.counties().stream(), scenario.branches().stream())
        .map(Place::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<Double> capacities(Scenario scenario) {
    return scenario.counties().stream().map(County::capacity).toList();
  }

  private void addIf(boolean differs, String words) {
    if (differs) {
      changes.add(words);
    }
  }
}
