package org.fairshare.report.studies;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Where extra capacity should go. Each gain is the difference between two solved plans. */
public record Investment(
    @Schema(description = "In order. Each builds on those before it.") List<Step> steps,
    @Schema(description = "All steps together") Step total,
    @Schema(description = "The least extra capacity that ends waste at this K") Step endOfWaste) {

  /** More capacity for one county or branch. */
  public record Addition(String id, String name, boolean branch, double pounds) {}

  /** A null waits for a point to be solved. */
  public record Step(
      UUID runId,
      @Schema(description = "Counties from the bottleneck on, and then branches")
          List<Addition> additions,
      double extraPounds,
      @Nullable Double gainedPounds,
      @Nullable Double gainedMeals,
      @Schema(description = "The fall in total cost, for the month") @Nullable Double gainedDollars,
      @Schema(description = "What is still wasted afterward") @Nullable Double wastedPounds) {}

  /**
   * The first point is the scenario as it is, and the last is the one that ends waste. Last steps
   * that turn out to gain nothing are left out.
   */
  static Investment of(Bank bank, Fact.StudyPlanned study, List<Point> points) {
    Scenario scenario = study.scenario();
    List<Place> places =
        Stream.<Place>concat(
                scenario.countiesWithDemand().stream()
                    .sorted(Comparator.comparingDouble(County::highestFill)),
                scenario.branches().stream())
            .toList();
    BiFunction<Integer, Integer, Step> between =
        (from, to) ->
            step(
                bank,
                additions(places, study.points().get(from), study.points().get(to)),
                points.get(from),
                points.get(to));
    int end = points.size() - 1;
    int last = end - 1;
    while (last > 0 && gainsNothing(points.get(last - 1), points.get(last))) {
      last--;
    }
    return new Investment(
        IntStream.rangeClosed(1, last).mapToObj(i -> between.apply(i - 1, i)).toList(),
        between.apply(0, last),
        between.apply(0, end));
  }

  /** No more food, and no more money than the solves' own gaps could explain. */
  private static boolean gainsNothing(Point before, Point after) {
    Double pounds = Point.difference(Point::deliveredPounds, before, after);
    Double dollars = Point.difference(Point::totalWithOperating, after, before);
    return pounds != null
        && dollars != null
        && pounds < 0.5
        && dollars <= requireNonNull(before.gap()) * requireNonNull(before.transport());
  }

  private static Step step(Bank bank, List<Addition> additions, Point before, Point after) {
    Double pounds = Point.difference(Point::deliveredPounds, before, after);
    return new Step(
        after.runId(),
        additions,
        additions.stream().mapToDouble(Addition::pounds).sum(),
        pounds,
        pounds == null ? null : bank.meals(pounds),
        Point.difference(Point::totalWithOperating, after, before),
        after.wastedPounds());
  }

  private static List<Addition> additions(List<Place> places, StudyPoint before, StudyPoint after) {
    return places.stream()
        .map(
            place ->
                new Addition(
                    place.id(),
                    place.name(),
                    place instanceof Branch,
                    after.extraCapacity().getOrDefault(place.id(), 0.0)
                        - before.extraCapacity().getOrDefault(place.id(), 0.0)))
        .filter(addition -> addition.pounds > 0)
        .toList();
  }

  List<Table<?>> tables() {
    return List.of(
        Table.of("Steps", IntStream.range(0, steps.size()).boxed().toList())
            .number("Step", Unit.COUNT, index -> index + 1)
            .text("Where", index -> placesOf(steps.get(index)))
            .number("Extra capacity", Unit.POUNDS, index -> steps.get(index).extraPounds)
            .number("More planned", Unit.POUNDS, index -> steps.get(index).gainedPounds)
            .number("More meals", Unit.COUNT, index -> steps.get(index).gainedMeals)
            .number("Value gained", Unit.DOLLARS, index -> steps.get(index).gainedDollars)
            .number("Still wasted", Unit.POUNDS, index -> steps.get(index).wastedPounds),
        table("Advice", total),
        table("To end waste", endOfWaste));
  }

  private static String placesOf(Step step) {
    return step.additions.stream().map(Addition::name).collect(Collectors.joining(", "));
  }

  private static Table<Addition> table(String name, Step step) {
    return Table.of(name, step.additions)
        .text("Kind", addition -> addition.branch ? "branch" : "county")
        .text("Id", Addition::id)
        .text("Name", Addition::name)
        .number("Extra capacity", Unit.POUNDS, Addition::pounds);
  }
}
