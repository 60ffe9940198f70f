package org.fairshare.report.branches;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.Place;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;

/** Every lane in whole pounds, branch by branch: first what comes in, then what goes out. */
public record ShippingList(UUID runId, List<Line> lines) implements Report {

  /** All trucks of a lane but the last can be full. */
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
      long poundsOnLastTruck,
      @Schema(description = "One way") double miles) {}

  public static ShippingList of(Fact.RunSolved run) {
    Map<String, Place> places = run.scenario().placesById();
    UnaryOperator<String> name = id -> requireNonNull(places.get(id)).name();
    double truck = run.scenario().parameters().truckCapacity();
    return new ShippingList(
        run.runId(),
        WholePounds.of(run.plan()).stream()
            .map(
                s ->
                    new Line(
                        s.branch(),
                        name.apply(s.branch()),
                        s.leg(),
                        s.from(),
                        name.apply(s.from()),
                        s.to(),
                        name.apply(s.to()),
                        Math.round(s.pounds()),
                        s.trucks(),
                        Math.max(0, Math.round(s.pounds() - (s.trucks() - 1) * truck)),
                        s.miles()))
            .sorted(
                Comparator.comparing(Line::branchName)
                    .thenComparing(Line::branch)
                    .thenComparing(Line::leg)
                    .thenComparing(Line::fromName)
                    .thenComparing(Line::toName))
            .toList());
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
            .number("One way", Unit.MILES, Line::miles));
  }
}
