package org.fairshare.optimizer.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.optimizer.mip.Separator;

/**
 * A flow cut-set inequality. What enters a {@link Cluster} of branches must equal what leaves it or
 * stays. Fractions of trucks can balance that to the pound at little cost, and whole ones cannot.
 * {@link Rounding} that equation gives a row which every plan keeps to, and the fractions break.
 *
 * <p>See Atamtürk, "On capacitated network design cut-set polyhedra", Mathematical Programming 92
 * (2002).
 */
final class CutSet {
  private final Cluster cluster;

  /** 1 to round what flows in, and −1 to round what flows out. */
  private final int direction;

  private final double truckload;
  private final List<RelaxedBranch> branches;
  private final List<RelaxedGroup.Term> terms = new ArrayList<>();
  private final int hub;

  /** The branches' slacks that can stand in for trucks, and all that the terms must add up to. */
  private double slack;

  private double needed;
  private double violation;

  /**
   * @param branches those that the cluster touches
   * @param unsettled the lane groups that use those, but for the settled ones
   */
  CutSet(
      Cluster cluster,
      int direction,
      double truckload,
      List<RelaxedBranch> branches,
      Collection<RelaxedGroup> unsettled,
      int hub) {
    this.cluster = cluster;
    this.direction = direction;
    this.truckload = truckload;
    this.branches = branches;
    this.hub = hub;
    for (RelaxedBranch branch : branches) {
      needed -= direction * branch.side(cluster) * branch.slackIn(cluster);
      slack += slackCounts(branch) ? branch.slackIn(cluster) : 0;
    }
    for (RelaxedGroup group : unsettled) {
      RelaxedGroup.Term term = group.termIn(cluster, direction, hub);
      terms.add(term);
      needed += term.excess();
    }
    violation = measure(needed);
  }

  Cluster cluster() {
    return cluster;
  }

  /** By how much the relaxed solution breaks it; below zero if that keeps to it. */
  double violation() {
    return violation;
  }

  /** Tries each lane group's other offsets once. */
  void sharpen() {
    for (int i = 0; i < terms.size(); i++) {
      GroupFlows flows = terms.get(i).group().flows();
      for (double offset : new double[] {0, flows.least(), flows.most()}) {
        RelaxedGroup.Term was = terms.get(i);
        if (offset != was.offset()) {
          double then = needed + was.sign() * (was.offset() - offset);
          terms.set(i, was.from(offset));
          double reached = measure(then);
          if (reached > violation + 1e-9) {
            violation = reached;
            needed = then;
          } else {
            terms.set(i, was);
          }
        }
      }
    }
  }

  /**
   * The row itself. Its right side comes from the limits and the offsets alone, so it is valid
   * whatever the relaxed solution was.
   */
  Separator.Cut toCut(List<RelaxedGroup> groups) {
    Map<RelaxedGroup, RelaxedGroup.Term> all = new LinkedHashMap<>();
    groups.forEach(group -> all.put(group, group.termIn(cluster, direction, hub)));
    terms.forEach(term -> all.put(term.group(), term));
    double least =
        branches.stream().mapToDouble(branch -> direction * branch.limitIn(cluster)).sum()
            - all.values().stream().mapToDouble(term -> term.sign() * term.offset()).sum();
    Rounding rounding = Rounding.toReach(least, truckload);
    List<Affine> functions = new ArrayList<>();
    all.forEach((group, term) -> functions.add(group.functionOf(term, rounding)));
    branches.stream()
        .filter(this::slackCounts)
        .forEach(branch -> functions.add(branch.slackFunction(cluster)));
    return Affine.atLeast(functions, rounding.at(least));
  }

  /** A slack on the other side only asks for more, and is left out. */
  private boolean slackCounts(RelaxedBranch branch) {
    return branch.side(cluster) != direction;
  }

  private double measure(double least) {
    Rounding rounding = Rounding.toReach(least, truckload);
    if (!rounding.isUseful()) {
      return -1;
    }
    double lack = rounding.at(least) - slack;
    for (RelaxedGroup.Term term : terms) {
      lack -= term.group().valueOf(term, rounding);
    }
    return lack / rounding.scale();
  }
}
