package org.fairshare.report.agencies;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.Band;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;

/** Says which ceilings keep some of a plan's food from going out. */
final class HeldBack {
  private HeldBack() {}

  static Optional<String> of(Allocation allocation) {
    Scenario scenario = allocation.run().scenario();
    Period period = allocation.run().period();
    double left = scenario.shippablePounds() - allocation.run().plan().deliveredPounds();
    if (left < 1
        || period == null
        || scenario.fixedPounds().isEmpty()
        || scenario.outlook() != null) {
      return Optional.empty();
    }
    List<String> causes = new ArrayList<>();
    allocation
        .shares()
        .filter(AgencyShare::full)
        .collect(
            Collectors.groupingBy(
                share -> requireNonNullElse(share.ceiling(), Band.Ceiling.CAPACITY),
                TreeMap::new,
                Collectors.counting()))
        .forEach(
            (ceiling, agencies) ->
                causes.add(
                    Figures.count(agencies, "agency is ", "agencies are ") + inWords(ceiling)));
    long counties =
        allocation.counties().stream()
            .filter(
                county ->
                    county.county().hasDemand()
                        && (county.shares().isEmpty()
                            || county.shares().stream()
                                .anyMatch(share -> !share.full() && share.need() > 0)))
            .count();
    if (counties > 0) {
      causes.add(
          Figures.count(counties, "county is at its", "counties are at their") + " own capacity");
    }
    return Optional.of(
        "%s of %s food cannot go out: %s. To send more, state a floor for an agency that can take it, or raise the step or a capacity."
            .formatted(Figures.wholePounds(left), period.foodType(), String.join("; ", causes)));
  }

  private static String inWords(Band.Ceiling ceiling) {
    return switch (ceiling) {
      case STEP -> "a step above the usual";
      case LARGEST_MONTH -> "a step above the largest month of the last twelve";
      case MEDIAN -> "new, and at the county's median";
      case STANDING -> "dormant, or not known to take this type";
      case CAPACITY -> "at capacity";
      case FLOOR, FIXED -> "at the planner's pounds";
    };
  }
}
