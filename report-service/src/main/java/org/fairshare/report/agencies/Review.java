package org.fairshare.report.agencies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.outlook.CountyPath;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.report.agencies.MonthAllocation.AgencyMonth;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.outlooks.OutlookReport;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** A month's newest plans, as a planner needs to see them before approving them. */
public record Review(
    @Schema(description = "The first is the headline") List<String> sentences,
    List<ToLookAt> toLookAt,
    @Schema(description = "Each food type, and then all of them") List<ReviewTotal> totals,
    @Schema(description = "The one that is furthest below its fairshare comes first")
        List<CountyReview> counties,
    @Schema(description = "The newest plans, whether or not others are approved")
        MonthAllocation proposed)
    implements Report {

  /** The shared food that all agencies usually get, and would get. */
  public record ReviewTotal(
      @Schema(description = "Null for all food") @Nullable FoodType foodType,
      @Nullable Double usual,
      long proposed) {}

  /** One county, with all food types together. Its pounds are of shared food. */
  public record CountyReview(
      String id,
      String name,
      @Nullable Double usual,
      double proposed,
      @Schema(description = "Its share of the month's pounds, with the programs', ÷ its fairshare")
          double standing,
      @Schema(description = "The month from which the outlook has it within 2% of its fairshare")
          @Nullable YearMonth fairFrom,
      @Schema(
              description =
                  "From the outlook. Null while there is none that gives the plans' pounds.")
          @Nullable String outlook) {}

  public static Review of(Bank bank, YearMonth month, Optional<OutlookReport> outlook) {
    List<PlanAllocation> plans = PlanAllocation.latestFor(bank, month);
    MonthAllocation proposed = MonthAllocation.of(bank, month, plans);
    List<AgencyMonth> agencies = proposed.agencies();
    List<ReviewTotal> totals = new ArrayList<>();
    for (PlanAllocation plan : plans) {
      FoodType type = plan.foodType();
      totals.add(
          new ReviewTotal(
              type,
              sumOf(
                  agencies.stream().flatMap(agency -> Stream.ofNullable(agency.usual().get(type)))),
              agencies.stream().mapToLong(agency -> agency.shared(type)).sum()));
    }
    ReviewTotal all =
        new ReviewTotal(
            null, usualOf(agencies), agencies.stream().mapToLong(AgencyMonth::totalShared).sum());
    totals.add(all);
    boolean isSteered =
        plans.stream().anyMatch(plan -> plan.allocation().run().scenario().outlook() != null);
    Map<String, CountyPath> paths =
        outlook.stream()
            .filter(ahead -> ahead.followsThePlans() || isSteered)
            .filter(ahead -> !month.isBefore(ahead.months().get(0).month()))
            .flatMap(ahead -> ahead.counties().stream())
            .collect(Collectors.toMap(CountyPath::id, path -> path));
    return new Review(
        Stream.concat(
                sentencesOf(all, agencies, !proposed.programs().isEmpty()).stream(),
                sentenceOn(proposed.programs()).stream())
            .toList(),
        ToLookAt.among(agencies, plans),
        totals,
        countiesOf(plans, agencies, paths),
        proposed);
  }

  private static Optional<String> sentenceOn(List<ProgramTotal> programs) {
    return Optional.of(programs)
        .filter(any -> !any.isEmpty())
        .map(
            all ->
                "On top of that come "
                    + Figures.listed(
                        all.stream()
                            .map(
                                program ->
                                    Figures.wholePounds((double) program.pounds())
                                        + " of "
                                        + program.name())
                            .toList())
                    + ". A county's part of its fairshare counts all that it gets.");
  }

  private static List<String> sentencesOf(
      ReviewTotal all, List<AgencyMonth> agencies, boolean hasPrograms) {
    String headline =
        "%s get %s"
            .formatted(
                Figures.count(
                    agencies.stream().filter(agency -> agency.totalShared() > 0).count(),
                    "agency would",
                    "agencies would"),
                Figures.wholePounds((double) all.proposed)
                    + (hasPrograms ? " of shared food" : ""));
    Double usual = all.usual;
    if (usual == null || usual == 0) {
      return List.of(
          headline
              + ". There are no usual pounds to compare with until the ledger names the agencies.");
    }
    double[] changes =
        agencies.stream()
            .filter(agency -> requireNonNullElse(agency.totalUsual(), 0.0) > 0)
            .mapToDouble(agency -> agency.totalShared() / requireNonNull(agency.totalUsual()) - 1)
            .sorted()
            .toArray();
    return List.of(
        "%s, against a usual %s.".formatted(headline, Figures.wholePounds(usual)),
        "Agencies get from %s to %s of their usual pounds."
            .formatted(
                Figures.percent(1 + changes[0]), Figures.percent(1 + changes[changes.length - 1])));
  }

  private static List<CountyReview> countiesOf(
      List<PlanAllocation> plans, List<AgencyMonth> agencies, Map<String, CountyPath> paths) {
    Equity equity =
        Equity.joining(
            plans.stream()
                .map(
                    plan ->
                        Equity.ofAllFood(
                            plan.allocation().run().scenario(), plan.allocation().run().plan()))
                .toList());
    Map<String, List<AgencyMonth>> byCounty =
        agencies.stream().collect(Collectors.groupingBy(AgencyMonth::county));
    Map<String, String> names = new TreeMap<>();
    plans.forEach(
        plan ->
            plan.allocation()
                .run()
                .scenario()
                .countiesWithDemand()
                .forEach(county -> names.put(county.id(), county.name())));
    List<CountyReview> counties = new ArrayList<>();
    names.forEach(
        (id, name) -> {
          Optional<CountyPath> path = Optional.ofNullable(paths.get(id));
          counties.add(
              new CountyReview(
                  id,
                  name,
                  usualOf(byCounty.getOrDefault(id, List.of())),
                  Figures.round(
                      equity.pounds(id)
                          - plans.stream()
                              .mapToDouble(
                                  plan -> plan.allocation().run().scenario().fromPrograms().to(id))
                              .sum(),
                      2),
                  Figures.round(
                      Figures.ratio(equity.share(id).orElse(0.0), equity.fairshare(id)), 4),
                  path.map(CountyPath::fairFrom).orElse(null),
                  path.map(CountyPath::sentence).orElse(null)));
        });
    counties.sort(Comparator.comparingDouble(CountyReview::standing));
    return counties;
  }

  private static @Nullable Double usualOf(List<AgencyMonth> agencies) {
    return sumOf(agencies.stream().flatMap(agency -> Stream.ofNullable(agency.totalUsual())));
  }

  private static @Nullable Double sumOf(Stream<Double> pounds) {
    return pounds.reduce(Double::sum).map(sum -> Figures.round(sum, 2)).orElse(null);
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        Table.of("To look at", toLookAt)
            .text("Concern", item -> item.concern().words)
            .text("Agency No", ToLookAt::id)
            .text("Agency Name", ToLookAt::name)
            .text("County", ToLookAt::countyName)
            .number("Usual", Unit.POUNDS, ToLookAt::usual)
            .number("Proposed", Unit.POUNDS, ToLookAt::proposed)
            .text("Why", ToLookAt::why),
        Table.of("Totals", totals)
            .text("Food type", total -> total.foodType == null ? "all food" : total.foodType)
            .number("Usual", Unit.POUNDS, ReviewTotal::usual)
            .number("Proposed", Unit.POUNDS, ReviewTotal::proposed),
        proposed.byAgency(),
        Table.of("Counties", counties)
            .text("County Id", CountyReview::id)
            .text("County", CountyReview::name)
            .number("Usual", Unit.POUNDS, CountyReview::usual)
            .number("Proposed", Unit.POUNDS, CountyReview::proposed)
            .number("Part of its fairshare", Unit.FRACTION, CountyReview::standing)
            .text("At its fairshare from", CountyReview::fairFrom)
            .text("Outlook", CountyReview::outlook),
        Table.of("Notes", Stream.concat(sentences.stream(), proposed.notes().stream()).toList())
            .text("Note", note -> note));
  }
}
