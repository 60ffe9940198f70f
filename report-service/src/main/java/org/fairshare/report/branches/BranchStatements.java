package org.fairshare.report.branches;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;

/** For each branch, what comes in and what goes out, in the whole pounds of the shipping list. */
public record BranchStatements(UUID runId, List<Statement> branches) implements Report {

  /** The other end of one of a branch's lanes. */
  public record Movement(Leg leg, String id, String name, long pounds, long trucks) {}

  /** Opening stock + taken in = delivered + left. */
  public record Statement(
      String id,
      String name,
      boolean open,
      double capacity,
      @Schema(description = "True if the run marked it as derived from past distributions")
          boolean capacityFromHistory,
      long openingStockPounds,
      @Schema(description = "What it passes on to other branches comes off") long takenInPounds,
      @Schema(description = "The fraction of its capacity") double used,
      long deliveredPounds,
      @Schema(description = "Not delivered: carried over, or discarded") long leftPounds,
      long trucksIn,
      long trucksOut,
      List<Movement> intake,
      List<Movement> transfers,
      List<Movement> deliveries) {}

  private record Row(String branch, String way, Movement movement) {}

  public static BranchStatements of(Fact.RunSolved run) {
    List<ShippingList.Line> lines = ShippingList.of(run).lines();
    return new BranchStatements(
        run.runId(),
        run.scenario().branches().stream().map(branch -> statementOf(branch, run, lines)).toList());
  }

  private static Statement statementOf(
      Branch branch, Fact.RunSolved run, List<ShippingList.Line> lines) {
    List<Movement> intake = new ArrayList<>();
    List<Movement> transfers = new ArrayList<>();
    List<Movement> deliveries = new ArrayList<>();
    for (ShippingList.Line line : lines) {
      if (line.to().equals(branch.id())) {
        intake.add(
            new Movement(line.leg(), line.from(), line.fromName(), line.pounds(), line.trucks()));
      } else if (line.from().equals(branch.id())) {
        (line.leg() == Leg.TRANSFER ? transfers : deliveries)
            .add(new Movement(line.leg(), line.to(), line.toName(), line.pounds(), line.trucks()));
      }
    }
    long takenIn = pounds(intake) - pounds(transfers);
    // A fraction of a pound in stock can be shipped as a whole one.
    long stock = Math.max(Math.round(branch.openingStock()), pounds(deliveries) - takenIn);
    return new Statement(
        branch.id(),
        branch.name(),
        run.plan().openBranches().contains(branch.id()),
        branch.capacity(),
        run.scenario().hasCapacityFromHistory(branch),
        stock,
        takenIn,
        Figures.ratio((double) Math.max(0, takenIn), branch.capacity()),
        pounds(deliveries),
        stock + takenIn - pounds(deliveries),
        trucks(intake),
        trucks(transfers) + trucks(deliveries),
        intake,
        transfers,
        deliveries);
  }

  @Override
  public List<Table<?>> tables() {
    List<Row> rows = new ArrayList<>();
    for (Statement branch : branches) {
      branch.intake.forEach(movement -> rows.add(new Row(branch.name, "in", movement)));
      Stream.concat(branch.transfers.stream(), branch.deliveries.stream())
          .forEach(movement -> rows.add(new Row(branch.name, "out", movement)));
    }
    return List.of(
        Table.of("Branches", branches)
            .text("Branch id", Statement::id)
            .text("Branch", Statement::name)
            .text("Open", branch -> branch.open ? "yes" : "no")
            .number("Capacity", Unit.POUNDS, Statement::capacity)
            .number("Taken in", Unit.POUNDS, Statement::takenInPounds)
            .number("Capacity used", Unit.FRACTION, Statement::used)
            .number("To deliver", Unit.POUNDS, Statement::deliveredPounds)
            .number("Left", Unit.POUNDS, Statement::leftPounds)
            .number("Truckloads in", Unit.COUNT, Statement::trucksIn)
            .number("Truckloads out", Unit.COUNT, Statement::trucksOut)
            .number("Opening stock", Unit.POUNDS, Statement::openingStockPounds)
            .text("Capacity from history", branch -> branch.capacityFromHistory ? "yes" : null),
        Table.of("Movements", rows)
            .text("Branch", Row::branch)
            .text("In or out", Row::way)
            .text("Leg", row -> row.movement.leg)
            .text("Place id", row -> row.movement.id)
            .text("Place", row -> row.movement.name)
            .number("Weight", Unit.POUNDS, row -> row.movement.pounds)
            .number("Truckloads", Unit.COUNT, row -> row.movement.trucks));
  }

  private static long pounds(List<Movement> movements) {
    return movements.stream().mapToLong(Movement::pounds).sum();
  }

  private static long trucks(List<Movement> movements) {
    return movements.stream().mapToLong(Movement::trucks).sum();
  }
}
