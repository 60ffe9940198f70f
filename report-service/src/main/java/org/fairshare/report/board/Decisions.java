package org.fairshare.report.board;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.CountyPath;
import org.fairshare.domain.plan.Waste;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.months.MonthPlans;
import org.fairshare.report.months.MonthReport;
import org.fairshare.report.months.MonthTotals;
import org.fairshare.report.outlooks.OutlookReport;
import org.fairshare.report.outlooks.Outlooks;
import org.fairshare.report.why.Exemption;
import org.fairshare.report.why.WhyReport;

/** What a board could decide from a month's plans, with the matter that moves most food first. */
final class Decisions {
  private static final double NEARLY_FULL = 0.95;

  private final MonthReport month;
  private final MonthTotals totals;
  private final List<Decision> decisions = new ArrayList<>();

  private Decisions(MonthReport month, MonthTotals totals) {
    this.month = month;
    this.totals = totals;
  }

  static List<Decision> of(MonthReport month, MonthPlans plans, Optional<Outlooks.Latest> outlook) {
    Decisions all = new Decisions(month, requireNonNull(month.totals()));
    all.waste(plans);
    // A steered plan's capacities are the outlook's pounds, and say nothing of the agencies.
    if (!plans.areSteered()) {
      all.leastServed(outlook.map(Outlooks.Latest::report).filter(OutlookReport::followsThePlans));
    }

    outlook.ifPresent(all::steering);
    all.supply();
    all.approval();
    return all.decisions;
  }

  private void waste(MonthPlans plans) {
    List<WhyReport> reports =
        plans.runs().stream()
            .filter(run -> Waste.of(run.scenario(), run.plan()).pounds() >= 1)
            .sorted(
                Comparator.comparingDouble(run -> -Waste.of(run.scenario(), run.plan()).pounds()))
            .map(WhyReport::of)
            .toList();
    double saved =
        reports.stream()
            .flatMap(why -> Stream.ofNullable(why.exemption()))
            .mapToDouble(Exemption::savedPounds)
            .sum();
    if (saved >= 1) {
      String counties =
          plans.runs().stream()
              .flatMap(
                  run ->
                      WhyReport.of(run).limitingCounties().stream()
                          .map(id -> requireNonNull(run.scenario().placesById().get(id)).name()))
              .distinct()
              .collect(
                  Collectors.collectingAndThen(
                      Collectors.toList(), names -> Figures.some(names, 4)));
      add(
          "Should a full county stop holding the others back?",
          "The plans keep all counties level with those that can take least: %s. If the others could go ahead, about %s more could reach people%s."
              .formatted(
                  counties,
                  Figures.wholePounds(saved),
                  reports.stream()
                          .flatMap(why -> Stream.ofNullable(why.exemption()))
                          .anyMatch(Exemption::dependsOnHauling)
                      ? ", as far as hauling it can be afforded"
                      : ""));
    }
    reports.stream()
        .filter(why -> why.exemption() == null && why.limit() != WhyReport.Limit.SUPPLY)
        .findFirst()
        .ifPresent(
            why -> add(questionOf(why.limit()), foodTypeOf(why) + ": " + why.sentences().get(0)));
  }

  private String foodTypeOf(WhyReport why) {
    return month.foodTypes().stream()
        .filter(type -> why.runId().equals(type.runId()))
        .map(type -> type.foodType().title())
        .findFirst()
        .orElseThrow();
  }

  private static String questionOf(WhyReport.Limit limit) {
    return switch (limit) {
      case BRANCH_CAPACITY -> "Should the branches get more room?";
      case BUDGET, SHIPPING_COST -> "Should we spend more on transport?";
      case EQUITY_CAP, COUNTY_CAPACITY, SUPPLY -> "Should we help the agencies to take more?";
    };
  }

  private void leastServed(Optional<OutlookReport> ahead) {
    double all = needMet();
    month.counties().stream()
        .filter(county -> county.fill() != null && county.fill() < Decision.BEHIND * all)
        .filter(
            county ->
                requireNonNullElse(county.plannedPounds(), 0.0)
                    >= NEARLY_FULL * requireNonNullElse(county.capacity(), 0.0))
        .min(Comparator.comparingDouble(county -> requireNonNull(county.fill())))
        .ifPresent(
            county ->
                add(
                    "Should we build up " + county.name() + "?",
                    "The plans give it %s of its need, where all counties together get %s. %s"
                        .formatted(
                            Figures.percent(requireNonNull(county.fill())),
                            Figures.percent(all),
                            wayUpOf(county, ahead))));
  }

  private static String wayUpOf(CountyShare county, Optional<OutlookReport> ahead) {
    return ahead.stream()
        .flatMap(outlook -> outlook.counties().stream())
        .filter(path -> path.id().equals(county.id()))
        .map(CountyPath::sentence)
        .findFirst()
        .orElse(
            county.capacityFromHistory()
                ? "Its capacity is only worked out from past shipments, so ask its agencies first."
                : "More or larger agencies there would let it take more.");
  }

  private void steering(Outlooks.Latest outlook) {
    if (!outlook.steersTheMonth() && !outlook.report().followsThePlans()) {
      add(
          "Should the plans look a year ahead?",
          "Each month is now planned alone. The outlook would hold food for lean months, and let"
              + " counties that are behind catch up. Its pages come last.");
    }
  }

  private void supply() {
    // More food is no help while much of it is wasted.
    if (needMet() < 1 && totals.wastedPounds() < Decision.LITTLE_WASTE * totals.deliveredPounds()) {
      add(
          "Should we find more food?",
          "The plans meet %s of the need. Each further point takes %s."
              .formatted(Figures.percent(needMet()), Figures.wholePounds(demand() / 100)));
    }
  }

  private void approval() {
    String open =
        month.foodTypes().stream()
            .filter(type -> type.totals() != null && !type.approved())
            .map(type -> type.foodType().toString())
            .collect(Collectors.joining(", "));
    if (!open.isEmpty()) {
      add("Should these plans be approved?", "Nobody has approved them yet: " + open + ".");
    }
  }

  private double demand() {
    return month.counties().stream().mapToDouble(CountyShare::demand).sum();
  }

  private double needMet() {
    return Figures.ratio(totals.deliveredPounds(), demand());
  }

  private void add(String question, String reason) {
    decisions.add(new Decision(question, reason));
  }
}
