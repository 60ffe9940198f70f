package org.fairshare.optimizer.mip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Raises a program's linear relaxation with rounds of cuts, before its tree is searched. Each round
 * drops the cuts that are no longer tight, and takes the deepest new ones that are not all but
 * parallel.
 *
 * <p>See Wesselmann and Suhl, "Implementing cutting plane management and selection techniques",
 * Paderborn (2012).
 */
final class CuttingPlanes {
  private static final int MOST_CUTS = 120;
  private static final int MOST_IN_A_ROUND = 20;
  private static final int MOST_ROUNDS = 30;
  private static final int MOST_POOR_ROUNDS = 3;

  /** A round is poor if it closes less than this part of the way to the cutoff. */
  private static final double FAIR_GAIN = 0.03;

  private static final double LEAST_DEPTH = 1e-4;
  private static final double MOST_COSINE = 0.9;

  /** A cut is eased by this much, which is more than the rounding errors in making it. */
  private static final double MARGIN = 1e-6;

  /** The depth is the distance from the relaxed solution to the cut. */
  private record Candidate(SparseVector sum, double least, double most, double depth) {}

  private final Program program;
  private final DualSimplex simplex;
  private final double[] zeros;

  /** By the row that each has in the simplex. */
  private final Map<Integer, Candidate> inUse = new TreeMap<>();

  CuttingPlanes(Program program) {
    this.program = program;
    simplex = new DualSimplex(program, MOST_CUTS);
    zeros = new double[program.variables().size()];
  }

  /** Returns the bound that the cuts reach. */
  double run(double cutoff, Deadline deadline) {
    double cost = simplex.solve(cutoff, deadline);
    int poor = 0;
    for (int round = 0;
        round < MOST_ROUNDS
            && poor < MOST_POOR_ROUNDS
            && cost < cutoff
            && simplex.isFeasible()
            && !deadline.hasPassed();
        round++) {
      List<Candidate> cuts = select(simplex.solution().values());
      if (cuts.isEmpty()) {
        break;
      }
      replaceLooseCuts(cuts);
      double before = cost;
      cost = simplex.solve(cutoff, deadline);
      poor = cost - before < FAIR_GAIN * (cutoff - before) ? poor + 1 : 0;
    }

    return cost;
  }

  boolean isSolved() {
    return simplex.isFeasible();
  }

  /** With the cuts that are tight. */
  Restart restart(double cutoff) {
    List<Program.Row> cuts =
        inUse.entrySet().stream()
            .filter(cut -> simplex.isTight(cut.getKey()))
            .map(Map.Entry::getValue)
            .map(cut -> new Program.Row(cut.least, cut.sum.toSum(), cut.most))
            .toList();
    return new Restart(program, cuts, simplex, cutoff);
  }

  private List<Candidate> select(double[] values) {
    List<Candidate> chosen = new ArrayList<>();
    program.separator().cutsAt(values).stream()
        .map(cut -> candidate(cut, values))
        .filter(cut -> cut.depth > LEAST_DEPTH && cut.sum.size() > 0)
        .sorted(Comparator.comparingDouble(cut -> -cut.depth))
        .forEachOrdered(
            cut -> {
              if (chosen.size() < MOST_IN_A_ROUND && !isParallel(cut.sum, chosen)) {
                chosen.add(cut);
              }
            });
    return chosen;
  }

  private Candidate candidate(Separator.Cut cut, double[] values) {
    SparseVector sum = SparseVector.of(cut.sum(), zeros);
    double least = cut.least() - MARGIN;
    double most = 0;
    for (int entry = 0; entry < sum.size(); entry++) {
      most +=
          sum.value(entry)
              * (sum.value(entry) > 0
                  ? program.upper(sum.index(entry))
                  : program.lower(sum.index(entry)));
    }
    return new Candidate(
        sum, least, Math.max(least, most) + 1, (least - sum.dot(values)) / sum.length());
  }

  private boolean isParallel(SparseVector sum, List<Candidate> others) {
    double[] unit = new double[zeros.length];
    sum.addTo(unit, 0, 1 / sum.length());
    return others.stream()
        .anyMatch(other -> other.sum.dot(unit) > MOST_COSINE * other.sum.length());
  }

  private void replaceLooseCuts(List<Candidate> cuts) {
    Iterator<Candidate> fresh = cuts.iterator();
    Map<Integer, SparseVector> replacements = new HashMap<>();
    for (int row = program.rows().size(); row < program.rows().size() + MOST_CUTS; row++) {
      if (!simplex.isTight(row)) {
        Candidate cut = fresh.hasNext() ? fresh.next() : new Candidate(SparseVector.EMPTY, 0, 0, 0);
        inUse.put(row, cut);
        replacements.put(row, cut.sum);
        simplex.solution().setBounds(zeros.length + row, cut.least, cut.most);
      }
    }
    simplex.replaceRows(replacements);
  }
}
