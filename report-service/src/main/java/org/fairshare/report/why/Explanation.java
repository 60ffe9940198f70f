package org.fairshare.report.why;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Floor;
import org.fairshare.domain.measures.Reach;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.Steering;
import org.fairshare.report.why.WhyReport.Limit;

/** Works out why a plan is as it is, and words it. */
final class Explanation {
  /** Less than this rounds to no pounds. */
  static final double LEAST_POUNDS = 0.5;

  private static final double SAME_FILL = 1e-9;
  private static final double NEARLY_ALL = 0.75;

  private record Cause(Limit limit, double pounds, Supplier<String> sentence) {}

  private final Fact.RunSolved run;
  private final Scenario scenario;
  private final Plan plan;
  private final Reach reach;

  Explanation(Fact.RunSolved run) {
    this.run = run;
    scenario = run.scenario();
    plan = run.plan();
    reach = new Reach(scenario);
  }

  WhyReport report() {
    if (plan.status() == PlanStatus.INFEASIBLE) {
      return new WhyReport(
          run.runId(),
          plan.leastBudget() == null ? Limit.BRANCH_CAPACITY : Limit.BUDGET,
          List.of(String.valueOf(plan.reason())),
          List.of(),
          plan.leastBudget() == null ? idsOf(scenario.branches()) : List.of(),
          null,
          reach.knee(),
          null,
          null);
    }
    Steering outlook = scenario.outlook();
    if (outlook != null) {
      return SteeredExplanation.of(run, outlook);
    }
    if (scenario.fixedPounds().isPresent()) {
      return new AllottedExplanation(run).report();
    }
    WasteCauses waste = WasteCauses.of(scenario, plan);
    List<Cause> causes =
        Stream.of(
                new Cause(
                    Limit.BRANCH_CAPACITY,
                    waste.branchCapacity(),
                    () -> Circumstances.ofTheRoom(scenario, waste.branchCapacity())),
                new Cause(Limit.EQUITY_CAP, waste.equityCap(), () -> equitySentence(waste)),
                new Cause(
                    Limit.COUNTY_CAPACITY, waste.countyCapacity(), () -> capacitySentence(waste)),
                new Cause(
                    budgetBinds() ? Limit.BUDGET : Limit.SHIPPING_COST,
                    waste.shippingCost(),
                    () -> shippingSentence(waste)))
            .filter(cause -> cause.pounds >= LEAST_POUNDS)
            .sorted(Comparator.comparingDouble(Cause::pounds).reversed())
            .toList();
    boolean capBinds = waste.equityCap() >= LEAST_POUNDS;
    Optional<PerfectEquity> perfect = PerfectEquity.of(scenario, plan);
    List<Branch> full = fullBranchesOf(run);

    List<String> sentences = new ArrayList<>();
    if (causes.isEmpty()) {
      sentences.add(Circumstances.ofAllThatGoesOut(run));
    }
    causes.forEach(cause -> sentences.add(cause.sentence.get()));
    if (capBinds) {
      sentences.add(kneeSentence(waste));
    }
    sentences.addAll(TradeOff.of(scenario, plan));
    sentences.addAll(Circumstances.of(run));
    if (!full.isEmpty() && waste.branchCapacity() < LEAST_POUNDS) {
      sentences.add(
          "The %s %s full. That wastes no food, but can make hauls longer."
              .formatted(Names.of(full), full.size() == 1 ? "branch is" : "branches are"));
    }
    DerivedLimits.sentence(scenario, limitingPlaces(waste)).ifPresent(sentences::add);
    perfect.ifPresent(equity -> sentences.add(equity.sentence()));
    return new WhyReport(
        run.runId(),
        causes.isEmpty() ? Limit.SUPPLY : causes.get(0).limit,
        sentences,
        capBinds ? idsOf(bottlenecks()) : List.of(),
        idsOf(full),
        waste,
        reach.knee(),
        perfect.orElse(null),
        Exemption.of(scenario, plan, waste).orElse(null));
  }

  private String equitySentence(WasteCauses waste) {
    List<County> limiting = bottlenecks();
    double cap = scenario.parameters().equityCap();
    return "%s %s agencies can take only %s of %s need, and %s, so %s to waste."
        .formatted(
            Names.of(limiting),
            limiting.size() == 1 ? "limits the plan: its" : "limit the plan: their",
            Figures.percent(limiting.get(0).highestFill()),
            limiting.size() == 1 ? "its" : "their",
            cap == 0
                ? "no county may get a larger part of its own"
                : "no county may be more than " + Figures.points(cap) + " ahead",
            Figures.poundsThat(waste.equityCap(), "goes", "go"));
  }

  private String kneeSentence(WasteCauses waste) {
    return "Allowing a gap of %s between counties would end that waste%s."
        .formatted(
            Figures.points(Figures.roundUp(reach.knee(), 4)),
            waste.shippingCost() >= LEAST_POUNDS ? ", as far as hauling it pays" : "");
  }

  private String capacitySentence(WasteCauses waste) {
    List<County> counties = scenario.countiesWithDemand();
    boolean isAlone = counties.size() == 1;
    return "%s can take %s, so %s to waste%s."
        .formatted(
            isAlone ? counties.get(0).name() : "All counties together",
            roomLeft(),
            Figures.poundsThat(waste.countyCapacity(), "goes", "go"),
            isAlone ? "" : " whatever gap is allowed between them");
  }

  private String roomLeft() {
    String pounds = Figures.wholePounds(reach.mostPounds());
    if (!isMidMonth()) {
      return pounds;
    }
    return (reach.mostPounds() < LEAST_POUNDS ? "no" : pounds) + " more this month";
  }

  private boolean isMidMonth() {
    return scenario.totalAlreadyDelivered() > 0;
  }

  /** Whole trucks seldom use a budget to the last dollar. */
  private boolean budgetBinds() {
    Double budget = scenario.parameters().transportBudget();
    return budget != null
        && (plan.cost().transport() >= NEARLY_ALL * budget || plan.deliveredPounds() == 0);
  }

  private String shippingSentence(WasteCauses waste) {
    if (budgetBinds()) {
      return "The transport budget of %s limits the plan: with more, another %s could be delivered."
          .formatted(
              Figures.dollars(requireNonNull(scenario.parameters().transportBudget())),
              Figures.wholePounds(waste.shippingCost()));
    }
    return Figures.poundsThat(
            waste.shippingCost(), "that could be delivered is", "that could be delivered are")
        + (plan.status() == PlanStatus.OPTIMAL
            ? " not, because hauling would cost about as much as the waste, or more."
            : " not: either hauling costs more than the waste, or the solve stopped too soon.");
  }

  /** The places whose capacity the other sentences blame, with the least-served county first. */
  private List<Place> limitingPlaces(WasteCauses waste) {
    List<County> counties = new ArrayList<>(Floor.of(scenario, plan).exempt());
    if (waste.equityCap() >= LEAST_POUNDS) {
      counties.addAll(bottlenecks());
    }
    if (waste.countyCapacity() >= LEAST_POUNDS) {
      counties.addAll(scenario.countiesWithDemand());
    }
    counties.sort(Comparator.comparingDouble(County::highestFill));
    List<Branch> branches =
        waste.branchCapacity() >= LEAST_POUNDS ? fullBranchesOf(run) : List.of();
    return Stream.<Place>concat(counties.stream(), branches.stream()).toList();
  }

  private List<County> bottlenecks() {
    double lowest = scenario.bottleneck().orElseThrow().highestFill();
    return scenario.countiesWithDemand().stream()
        .filter(county -> county.highestFill() - lowest < SAME_FILL)
        .toList();
  }

  static List<Branch> fullBranchesOf(Fact.RunSolved run) {
    Tally intake = run.plan().intakeByBranch();
    return run.plan().openAmong(run.scenario().branches()).stream()
        .filter(
            branch ->
                branch.capacity() > 0 && branch.capacity() - intake.of(branch.id()) < LEAST_POUNDS)
        .toList();
  }

  private static List<String> idsOf(List<? extends Place> places) {
    return places.stream().map(Place::id).toList();
  }
}
