package org.fairshare.router;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.TimeOfDayText;
import org.fairshare.domain.routing.problem.Capacity;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.router.model.Eligibility;
import org.fairshare.router.model.Homes;
import org.fairshare.router.model.Instance;
import org.fairshare.router.model.Shift;
import org.fairshare.router.search.StopFacts;

/**
 * Says why a stop is unserved. It rules the shifts out one rule at a time, and names the rule that
 * leaves none.
 */
final class Reasons {
  private final Instance instance;
  private final int index;
  private final Stop stop;
  private List<Shift> shifts;

  private Reasons(Instance instance, int index) {
    this.instance = instance;
    this.index = index;
    this.stop = instance.problem().stops().get(index);
    this.shifts = instance.shifts();
  }

  static String of(Instance instance, StopFacts facts, int stop) {
    boolean pinned = instance.homes().isPinned(stop);
    if (facts.canRideAlone(stop)) {
      return pinned
          ? "The truck that it is pinned to has no room or time left that day."
          : "The fleet is full: the trucks that could serve it have no room or time left.";
    }
    return (pinned ? "It is pinned to one truck and day. " : "")
        + new Reasons(instance, stop).obstacle();
  }

  private String obstacle() {
    Homes homes = instance.homes();
    if (noneLeft(
        shift -> homes.allowsTruck(index, shift.truck()) && homes.allowsDay(index, shift.day()))) {
      return homes.isPinned(index)
          ? "That truck does not run that day."
          : "No truck runs on any day.";
    }
    if (noneLeft(shift -> Eligibility.isAllowed(shift.truck(), stop))) {
      return "None of the trucks that run is one that its depot and its list of trucks allow.";
    }
    if (noneLeft(shift -> Eligibility.holdsPounds(shift.truck(), stop))) {
      return "It is too heavy for any truck that may serve it: it has %s, and the largest holds %s."
          .formatted(
              Figures.pounds(most(Cargo::pounds)), Figures.pounds(largest(Capacity::pounds)));
    }
    if (noneLeft(shift -> Eligibility.holdsPallets(shift.truck(), stop))) {
      return "It has too many pallets for any truck that can carry its weight: it has %s, and the largest holds %s."
          .formatted(
              Figures.number(most(Cargo::pallets)), Figures.number(largest(Capacity::mostPallets)));
    }
    if (noneLeft(shift -> calls(shift).findAny().isPresent())) {
      return "No truck that could carry it runs on a day when it is open.";
    }
    if (noneLeft(shift -> Eligibility.isColdEnough(shift.truck(), stop))) {
      return "No refrigerated truck that could carry it runs on a day when it is open.";
    }
    if (noneLeft(
        shift -> calls(shift).anyMatch(call -> arrival(shift) <= instance.calls().closes(call)))) {
      double earliest = shifts.stream().mapToDouble(this::arrival).min().orElseThrow();
      return "It is too far for its window: no truck can be there before %s."
          .formatted(TimeOfDayText.time(earliest));
    }
    double miles =
        shifts.stream()
            .mapToDouble(shift -> instance.miles().between(shift.depot(), instance.placeOf(index)))
            .min()
            .orElseThrow();
    return "It is %s miles away, and no truck can serve it in its window and be back within its hours and its longest day."
        .formatted(Figures.number(Math.rint(miles)));
  }

  /** Keeps the shifts that pass, unless none does. */
  private boolean noneLeft(Predicate<Shift> rule) {
    List<Shift> passed = shifts.stream().filter(rule).toList();
    if (!passed.isEmpty()) {
      shifts = passed;
    }
    return passed.isEmpty();
  }

  private IntStream calls(Shift shift) {
    return Arrays.stream(instance.calls().of(index, shift.day()));
  }

  private double arrival(Shift shift) {
    return shift.truck().from()
        + instance.minutes().between(shift.depot(), instance.placeOf(index));
  }

  private double most(ToDoubleFunction<Cargo> amount) {
    return Math.max(amount.applyAsDouble(stop.deliver()), amount.applyAsDouble(stop.collect()));
  }

  private double largest(ToDoubleFunction<Capacity> limit) {
    return shifts.stream()
        .map(shift -> shift.truck().capacity())
        .mapToDouble(limit)
        .max()
        .orElseThrow();
  }
}
