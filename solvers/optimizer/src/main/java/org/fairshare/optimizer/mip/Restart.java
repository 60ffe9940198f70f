package org.fairshare.optimizer.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A program made anew after its cuts, for a faster tree search. It has the cuts as rows. It lacks
 * the variables of each integer that is zero, and that cannot rise to 1 below the cutoff.
 */
final class Restart {
  private final Program smaller = new Program();

  /** For each of the first program's variables, the same in the smaller one, or nothing. */
  private final List<LinearSum> kept = new ArrayList<>();

  /**
   * @param simplex at the optimum of the program and its cuts
   */
  Restart(Program program, List<Program.Row> cuts, DualSimplex simplex, double cutoff) {
    BitSet dropped = unaffordable(program, simplex, cutoff);
    for (int index = 0; index < program.variables().size(); index++) {
      kept.add(dropped.get(index) ? LinearSum.ZERO : smaller.add(program.variables().get(index)));
    }
    Map<Integer, Integer> spares = new HashMap<>();
    program.ceilings().forEach(ceiling -> spares.put(ceiling.row(), ceiling.spare()));
    Set<Integer> integers = program.integers().boxed().collect(Collectors.toSet());
    for (int index = 0; index < program.rows().size(); index++) {
      Program.Row row = program.rows().get(index);
      LinearSum sum = renumbered(row.sum());
      if (sum.terms().isEmpty() || !integers.contains(kept.size() + index)) {
        smaller.require(row.lower(), sum, row.upper());
      } else if (spares.containsKey(index)) {
        smaller.addCeiling(sum, kept.get(spares.get(index)), row.upper());
      } else {
        smaller.markAsInteger(sum);
      }
    }
    cuts.forEach(cut -> smaller.atLeast(renumbered(cut.sum()), cut.lower()));
    smaller.minimize(program.fixedCost(), renumbered(program.cost()));
  }

  /** The values are those of the first program. The bound holds only as far as it was to reach. */
  Program.Outcome solve(MipSolver solver, Program.Goal goal, Deadline deadline) {
    Program.Outcome outcome = solver.solve(smaller, goal, deadline);
    double[] values = outcome.values();
    return new Program.Outcome(
        values == null
            ? null
            : kept.stream().mapToDouble(variable -> variable.valueAt(values)).toArray(),
        outcome.bound());
  }

  private static BitSet unaffordable(Program program, DualSimplex simplex, double cutoff) {
    int width = program.variables().size();
    int[] idle =
        program.ceilings().stream()
            .mapToInt(ceiling -> width + ceiling.row())
            .filter(row -> !simplex.isTight(row - width) && simplex.solution().value(row) < 0.5)
            .toArray();
    List<DualSimplex.Penalties> penalties = simplex.penalties(idle);
    BitSet dropped = new BitSet();
    for (int i = 0; i < idle.length; i++) {
      double penalty = penalties.get(i).up();
      if (simplex.solution().cost() + penalty * (1 - simplex.solution().value(idle[i])) >= cutoff
          && simplex.boundWithin(idle[i], 1, program.upper(idle[i]), penalty) >= cutoff) {
        program
            .rows()
            .get(idle[i] - width)
            .sum()
            .terms()
            .forEach(term -> dropped.set(term.variable()));
      }
    }
    return dropped;
  }

  private LinearSum renumbered(LinearSum sum) {
    List<LinearSum.Term> terms = new ArrayList<>();
    for (LinearSum.Term term : sum.terms()) {
      for (LinearSum.Term same : kept.get(term.variable()).terms()) {
        terms.add(new LinearSum.Term(same.variable(), term.coefficient()));
      }
    }
    return new LinearSum(terms);
  }
}
