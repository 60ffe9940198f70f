package org.fairshare.optimizer.lagrangian;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.domain.plan.Leg;
import org.fairshare.optimizer.lagrangian.ColumnPool.Column;
import org.fairshare.optimizer.mip.Deadline;
import org.fairshare.optimizer.network.Lane;
import org.fairshare.optimizer.network.Load;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;

/**
 * The restricted master problem of one step of {@link Boxstep}: a linear program, solved by GLOP.
 * Every batch starts at its best column, and a variable moves trucks to another. Slack variables
 * let a branch buy and sell pounds at the edges of the box, which keeps its multipliers, the duals
 * of its rows, inside.
 */
public final class RestrictedMaster {
  private static final double NOTHING = 1e-7;

  /**
   * The best multipliers in the box, and the relaxed plan that goes with them.
   *
   * @param isInsideBox whether it needed no buying or selling, so that its loads keep every rule
   *     but that of whole trucks and whole branches
   * @param opened for each branch, the fraction of it that is open
   */
  public record Answer(
      Multipliers multipliers, boolean isInsideBox, List<Load> loads, List<Double> opened) {}

  private record Move(MPVariable trucks, Column from, Column to) {}

  private final MPSolver solver;
  private final Network network;
  private final double poundsPerLoad;
  private final List<MPConstraint> inboundRows = new ArrayList<>();
  private final List<MPConstraint> outboundRows = new ArrayList<>();
  private final MPConstraint budgetRow;
  private final MPObjective cost;
  private final List<MPVariable> opened = new ArrayList<>();
  private final List<MPVariable> slacks = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final List<Load> starting = new ArrayList<>();

  private RestrictedMaster(MPSolver solver, Network network) {
    this.solver = solver;
    this.network = network;
    poundsPerLoad = network.poundsPerLoad();
    budgetRow = solver.makeConstraint();
    cost = solver.objective();
  }

  /** Empty if the time runs out. */
  public static Optional<Answer> solve(
      LagrangianRelaxation relaxation, ColumnPool pool, double budget, Deadline deadline) {
    MPSolver solver = MPSolver.createSolver("GLOP");
    try {
      RestrictedMaster program = new RestrictedMaster(solver, relaxation.network());
      relaxation
          .network()
          .branches()
          .forEach(branch -> program.addBranch(branch, relaxation.region(), pool));
      program.addBatches(pool, budget);
      solver.setSolverSpecificParametersAsString("use_dual_simplex: true use_preprocessing: false");
      solver.setTimeLimit(deadline.millisLeft());
      return solver.solve() == MPSolver.ResultStatus.OPTIMAL
          ? Optional.of(program.answer(pool.multipliers()))
          : Optional.empty();
    } finally {
      solver.delete();
    }
  }

  /**
   * The objective is in the terms of the box's center, where each move has its reduced cost as its
   * cost. The duals are then steps from that center, and GLOP starts from a basis that is nearly
   * right.
   */
  private void addBranch(int branch, Region region, ColumnPool pool) {
    Multipliers center = pool.multipliers();
    MPConstraint inbound = solver.makeConstraint(0, 0);
    MPConstraint outbound = solver.makeConstraint(0, 0);
    inboundRows.add(inbound);
    outboundRows.add(outbound);

    Region.Opening opening = region.opening(branch);
    MPVariable open =
        solver.makeNumVar(
            opening == Region.Opening.OPEN ? 1 : 0, opening == Region.Opening.CLOSED ? 0 : 1, "");
    opened.add(open);
    double stock = network.branch(branch).openingStock();
    cost.setCoefficient(
        open, network.branch(branch).operatingCost() - center.outbound(branch) * stock);
    outbound.setCoefficient(open, stock / poundsPerLoad);

    double room = network.room(branch) / poundsPerLoad;
    MPVariable takenIn = solver.makeNumVar(0, opening == Region.Opening.CLOSED ? 0 : room, "");
    cost.setCoefficient(
        takenIn, (center.inbound(branch) - center.outbound(branch)) * poundsPerLoad);
    inbound.setCoefficient(takenIn, -1);
    outbound.setCoefficient(takenIn, 1);
    if (opening == Region.Opening.UNDECIDED) {
      MPConstraint onlyIfOpen = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
      onlyIfOpen.setCoefficient(takenIn, 1);
      onlyIfOpen.setCoefficient(open, -room);
    }

    addSlack(outbound, -1, center.outbound(branch) * poundsPerLoad);
    for (int direction : List.of(1, -1)) {
      slacks.add(addSlack(inbound, direction, pool.box() * poundsPerLoad));
      slacks.add(addSlack(outbound, direction, 1.000001 * pool.box() * poundsPerLoad));
    }
  }

  private MPVariable addSlack(MPConstraint row, int direction, double price) {
    MPVariable amount = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    row.setCoefficient(amount, direction);
    cost.setCoefficient(amount, price);
    return amount;
  }

  private void addBatches(ColumnPool pool, double budget) {
    Map<MPConstraint, Double> atStart = new HashMap<>();
    for (ColumnPool.OfBatch columns : pool.batches()) {
      TruckBatch batch = columns.batch();
      enter(columns.best(), batch.count(), atStart);
      carry(columns.best(), batch.count(), starting);
      List<MPVariable> moved =
          columns.others().stream()
              .map(other -> addMove(batch, columns.best(), other.column(), pool.multipliers()))
              .toList();
      if (moved.size() > 1) {
        MPConstraint shared = solver.makeConstraint(Double.NEGATIVE_INFINITY, batch.count());
        moved.forEach(trucks -> shared.setCoefficient(trucks, 1));
      }
    }
    Stream.concat(inboundRows.stream(), outboundRows.stream())
        .forEach(
            row -> row.setBounds(-atStart.getOrDefault(row, 0.0), -atStart.getOrDefault(row, 0.0)));
    if (network.hasBudget()) {
      double over = -atStart.getOrDefault(budgetRow, 0.0) - budget;
      budgetRow.setBounds(over, over);
      addSlack(budgetRow, -1, pool.multipliers().budget());
      double box = pool.box() * ColumnPool.budgetScale(network);
      slacks.add(addSlack(budgetRow, 1, box));
      slacks.add(addSlack(budgetRow, -1, box));
    }
  }

  private MPVariable addMove(TruckBatch batch, Column from, Column to, Multipliers center) {
    MPVariable trucks = solver.makeNumVar(0, batch.count(), "");
    Map<MPConstraint, Double> entries = new HashMap<>(4);
    enter(to, 1, entries);
    enter(from, -1, entries);
    entries.forEach((row, coefficient) -> row.setCoefficient(trucks, coefficient));
    cost.setCoefficient(trucks, costOf(batch, to, center) - costOf(batch, from, center));
    moves.add(new Move(trucks, from, to));
    return trucks;
  }

  private static double costOf(TruckBatch batch, Column column, Multipliers multipliers) {
    Lane lane = column.lane();
    return lane == null ? 0 : multipliers.truckCost(batch, lane, column.load());
  }

  /** Adds what these trucks put into each row, or take out of it. */
  private void enter(Column column, double trucks, Map<MPConstraint, Double> rows) {
    Lane lane = column.lane();
    if (lane == null) {
      return;
    }
    double loads = trucks * column.load() / poundsPerLoad;
    if (lane.group().delivers()) {
      rows.merge(outboundRows.get(lane.branch()), -loads, Double::sum);
    } else {
      rows.merge(inboundRows.get(lane.branch()), loads, Double::sum);
    }
    if (lane.group().leg() == Leg.TRANSFER) {
      rows.merge(inboundRows.get(network.hub()), -loads, Double::sum);
    }
    if (network.hasBudget()) {
      rows.merge(budgetRow, -trucks * column.transport(), Double::sum);
    }
  }

  private static void carry(Column column, double trucks, List<Load> loads) {
    Lane lane = column.lane();
    if (lane != null && trucks != 0) {
      loads.add(new Load(lane, trucks * column.load()));
    }
  }

  private Answer answer(Multipliers center) {
    List<Load> loads = new ArrayList<>(starting);
    for (Move move : moves) {
      double trucks = move.trucks.solutionValue();
      carry(move.to, trucks, loads);
      carry(move.from, -trucks, loads);
    }
    return new Answer(
        new Multipliers(
            network,
            network
                .branches()
                .mapToDouble(
                    b -> center.inbound(b) + inboundRows.get(b).dualValue() / poundsPerLoad)
                .toArray(),
            network
                .branches()
                .mapToDouble(
                    b -> center.outbound(b) + outboundRows.get(b).dualValue() / poundsPerLoad)
                .toArray(),
            network.hasBudget() ? center.budget() + budgetRow.dualValue() : 0),
        slacks.stream().allMatch(slack -> slack.solutionValue() < NOTHING),
        loads,
        opened.stream().map(MPVariable::solutionValue).toList());
  }
}
