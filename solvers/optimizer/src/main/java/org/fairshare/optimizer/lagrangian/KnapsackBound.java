package org.fairshare.optimizer.lagrangian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fairshare.optimizer.network.Network;
import org.fairshare.optimizer.network.Region;

/**
 * Raises the Lagrangian bound by the cost of the cheapest candidate branches that can hold all
 * supply, which is a 0-1 knapsack problem. The relaxation can open a fraction of a branch, and
 * where operating cost dwarfs transport that fraction is most of its error.
 */
public final class KnapsackBound {
  private static final int MOST_STEPS = 20_000;

  private record Item(double room, double cost) {}

  private final List<Item> items;
  private double best = Double.POSITIVE_INFINITY;
  private int steps;

  private KnapsackBound(List<Item> items) {
    this.items = items;
  }

  /** What this adds to the bound at these multipliers; infinity if the supply cannot fit. */
  public static double of(Network network, Region region, Multipliers multipliers) {
    // Sums of decimal pounds differ a little through rounding alone.
    double wanted = network.mustCollect() - 1e-3;
    List<Item> items = new ArrayList<>();
    for (int branch = 0; branch < network.branchCount(); branch++) {
      if (region.opening(branch) == Region.Opening.UNDECIDED
          && multipliers.openingCost(branch) > 0) {
        items.add(new Item(network.room(branch), multipliers.openingCost(branch)));
      } else if (!region.isClosed(branch)) {
        wanted -= network.room(branch);
      }
    }
    items.removeIf(item -> item.room == 0);
    items.sort(Comparator.comparingDouble(item -> item.cost / item.room));
    KnapsackBound knapsack = new KnapsackBound(items);
    knapsack.search(0, wanted, 0);
    return knapsack.steps < MOST_STEPS ? knapsack.best : knapsack.fractionalBound(0, wanted);
  }

  private void search(int next, double wanted, double spent) {
    if (wanted <= 0) {
      best = Math.min(best, spent);
    } else if (++steps < MOST_STEPS && spent + fractionalBound(next, wanted) < best) {
      search(next + 1, wanted - items.get(next).room, spent + items.get(next).cost);
      search(next + 1, wanted, spent);
    }
  }

  private double fractionalBound(int first, double wanted) {
    double cost = 0;
    double left = wanted;
    for (Item item : items.subList(first, items.size())) {
      if (left <= item.room) {
        return cost + item.cost * left / item.room;
      }
      cost += item.cost;
      left -= item.room;
    }
    return Double.POSITIVE_INFINITY;
  }
}
