package org.fairshare.report.why;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Waste;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.Steering;

/**
 * Explains a plan whose pounds the outlook chose. Its capacities are those pounds, and no real
 * limit.
 */
final class SteeredExplanation {
  /** Rounding each county's pounds leaves a few on the shelves, which is no reserve. */
  private static final double LEAST_STOCK = 10;

  private SteeredExplanation() {}

  static WhyReport of(Fact.RunSolved run, Steering outlook) {
    Scenario scenario = run.scenario();
    Plan plan = run.plan();
    Waste waste = Waste.of(scenario, plan);
    WasteCauses plain = WasteCauses.of(scenario, plan);
    double noRoom = plain.branchCapacity() + outlook.uncollected();
    double notHauled = Math.min(plain.shippingCost(), Math.max(0, waste.pounds() - noRoom));
    double spoiled = Figures.round(Math.max(0, waste.pounds() - noRoom - notHauled), 2);

    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The outlook steers this plan: the month's %s meet %s of the need%s."
            .formatted(
                Figures.wholePounds(plan.monthPounds(scenario)),
                Figures.percent(Figures.ratio(plan.monthPounds(scenario), scenario.totalDemand())),
                waste.stockPounds() < LEAST_STOCK
                    ? ""
                    : ", and "
                        + Figures.wholePounds(waste.stockPounds())
                        + " are held as stock for later months"));
    addIfAny(
        sentences,
        spoiled,
        "%s will spoil, for want of shelf life or storage, and the counties are full or need the"
            + " rest more later.");
    addIfAny(sentences, noRoom, "The branches have no room for %s of the supply.");
    addIfAny(
        sentences, plain.shippingCost(), "It costs too much to haul %s of the outlook's pounds.");
    sentences.addAll(Circumstances.atTheStart(run));
    sentences.addAll(Circumstances.ofTheSupply(run));
    DerivedLimits.sentence(scenario, List.copyOf(scenario.counties())).ifPresent(sentences::add);
    return new WhyReport(
        run.runId(),
        noRoom < Explanation.LEAST_POUNDS
            ? WhyReport.Limit.SUPPLY
            : WhyReport.Limit.BRANCH_CAPACITY,
        sentences,
        List.of(),
        List.of(),
        new WasteCauses(noRoom, spoiled, 0, notHauled),
        0,
        null,
        null);
  }

  private static void addIfAny(List<String> sentences, double pounds, String sentence) {
    if (pounds >= Explanation.LEAST_POUNDS) {
      sentences.add(sentence.formatted(Figures.wholePounds(pounds)));
    }
  }
}
