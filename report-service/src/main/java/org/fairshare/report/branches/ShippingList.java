package org.fairshare.report.branches;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Leftovers;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Steering;
import org.fairshare.report.facts.EstimatedSupply;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Every lane in whole pounds, branch by branch: first what comes in, then what goes out. */
public record ShippingList(
    UUID runId,
    List<Line> lines,
    @Schema(description = "Supply that the plan does not collect") List<LeftBehind> leftBehind)
    implements Report {

  /** All trucks of a lane but the last, which is its smallest, can be full. */
  public record Line(
      String branch,
      String branchName,
      Leg leg,
      String from,
      String fromName,
      String to,
      String toName,
      long pounds,
      long trucks,
      @Schema(description = "With a fleet: how many are of each size, the largest first")
          Map<String, Long> trucksByType,
      long poundsOnLastTruck,
      @Schema(description = "One way") double miles,
      @Schema(
              description =
                  "Whether it collects supply that is partly an estimate from past months")
          boolean estimated) {

    private @Nullable String mix() {
      return trucksByType.isEmpty()
          ? null
          : trucksByType.entrySet().stream()
              .map(size -> size.getValue() + " × " + size.getKey())
              .collect(Collectors.joining(", "));
    }
  }

  /** What stays at one county or national source. */
  public record LeftBehind(String id, String name, long pounds) {}

  public static ShippingList of(Fact.RunSolved run) {
    Map<String, Place> places = run.scenario().placesById();
    UnaryOperator<String> name = id -> requireNonNull(places.get(id)).name();
    Set<String> estimated =
        EstimatedSupply.placesOf(run).stream().map(Place::id).collect(Collectors.toSet());
    return new ShippingList(
        run.runId(),
        WholePounds.of(run.plan()).stream()
            .map(shipment -> lineOf(shipment, run.scenario().parameters(), name, estimated))
            .sorted(
                Comparator.comparing(Line::branchName)
                    .thenComparing(Line::branch)
                    .thenComparing(Line::leg)
                    .thenComparing(Line::fromName)
                    .thenComparing(Line::toName))
            .toList(),
        leftBehindBy(run));
  }

  /** A steered scenario has left out already what the branches cannot take in. */
  private static List<LeftBehind> leftBehindBy(Fact.RunSolved run) {
    Map<String, Double> behind = new HashMap<>(Leftovers.of(run.scenario(), run.plan()).behind());
    Steering outlook = run.scenario().outlook();
    if (outlook != null) {
      (outlook.uncollectedAt().isEmpty()
              ? Map.of("", outlook.uncollected())
              : outlook.uncollectedAt())
          .forEach((place, pounds) -> behind.merge(place, pounds, Double::sum));
    }
    Map<String, Place> places = run.scenario().placesById();
    return behind.entrySet().stream()
        .map(
            place ->
                new LeftBehind(
                    place.getKey(),
                    Optional.ofNullable(places.get(place.getKey()))
                        .map(Place::name)
                        .orElse("All places together"),
                    Math.round(place.getValue())))
        .filter(left -> left.pounds > 0)
        .sorted(Comparator.comparing(LeftBehind::name))
        .toList();
  }

  private static Line lineOf(
      Shipment s, Parameters parameters, UnaryOperator<String> name, Set<String> estimated) {
    Map<String, Long> byType = new LinkedHashMap<>();
    if (!parameters.fleet().isEmpty()) {
      s.convoy(parameters).forEach((type, count) -> byType.put(type.id(), count));
    }
    return new Line(
        s.branch(),
        name.apply(s.branch()),
        s.leg(),
        s.from(),
        name.apply(s.from()),
        s.to(),
        name.apply(s.to()),
        Math.round(s.pounds()),
        s.trucks(),
        byType,
        Math.max(0, Math.round(s.lastLoad(parameters))),
        s.miles(),
        (s.leg() == Leg.COLLECTION || s.leg() == Leg.NATIONAL) && estimated.contains(s.from()));
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(
        Table.of("Shipments", lines)
            .text("Branch", Line::branchName)
            .text("Leg", Line::leg)
            .text("From id", Line::from)
            .text("From", Line::fromName)
            .text("To id", Line::to)
            .text("To", Line::toName)
            .number("Weight", Unit.POUNDS, Line::pounds)
            .number("Truckloads", Unit.COUNT, Line::trucks)
            .number("On the last truck", Unit.POUNDS, Line::poundsOnLastTruck)
            .number("One way", Unit.MILES, Line::miles)
            .text("Trucks of the fleet", Line::mix)
            .text("Note", line -> line.estimated ? "Partly an estimate: confirm it first" : null),
        Table.of("Left behind", leftBehind)
            .text("Place id", LeftBehind::id)
            .text("Place", LeftBehind::name)
            .number("Weight", Unit.POUNDS, LeftBehind::pounds));
  }
}
