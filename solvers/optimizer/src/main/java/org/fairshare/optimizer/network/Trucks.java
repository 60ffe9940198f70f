package org.fairshare.optimizer.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.fairshare.domain.scenario.TruckType;

/**
 * The cheapest whole trucks for a load. A truck's cost is by the mile, so the lane plays no part.
 */
public final class Trucks {
  /** Rounding dust of this size gets no truck of its own. The checker allows 0.05 lb. */
  public static final double DUST_POUNDS = 0.001;

  /** Only a fleet whose sizes cost all but the same a pound comes near this. */
  private static final int MOST_MIXES_TRIED = 20_000;

  /** How many of each of {@link #types()}, and the dollars a mile of them all. */
  public record Mix(List<Long> counts, double costPerMile) {}

  private final List<TruckType> types;

  public Trucks(List<TruckType> fleet) {
    types =
        fleet.stream()
            .sorted(
                Comparator.comparingDouble(Trucks::costPerPoundMile)
                    .thenComparingDouble(type -> -type.capacity()))
            .toList();
  }

  public static long needed(double pounds, double capacity) {
    return Math.max(0, (long) Math.ceil((pounds - DUST_POUNDS) / capacity));
  }

  public static double costPerPoundMile(TruckType type) {
    return type.costPerMile() / type.capacity();
  }

  /** From the one that carries a pound for least. */
  public List<TruckType> types() {
    return types;
  }

  public TruckType cheapestPerPound() {
    return types.get(0);
  }

  public boolean areOneSize() {
    return types.size() == 1;
  }

  public Mix mixFor(double pounds) {
    return new MixSearch(pounds).best;
  }

  /** False if the search for a mix gave up, so that a cheaper one may exist. */
  public boolean knowsCheapestMixFor(double pounds) {
    return new MixSearch(pounds).isComplete();
  }

  /** Dollars a mile that no mix for these pounds goes below. */
  public double leastCostPerMile(double pounds) {
    MixSearch search = new MixSearch(pounds);
    return search.isComplete()
        ? search.best.costPerMile
        : pounds * costPerPoundMile(cheapestPerPound());
  }

  /** Branch and bound over the sizes, with as many as possible of each tried first. */
  private final class MixSearch {
    private final long[] counts = new long[types.size()];
    private Mix best = new Mix(List.of(), Double.POSITIVE_INFINITY);
    private int tried;

    MixSearch(double pounds) {
      fill(0, pounds, 0);
    }

    boolean isComplete() {
      return tried < MOST_MIXES_TRIED;
    }

    private void fill(int size, double pounds, double spent) {
      TruckType type = types.get(size);
      long count = needed(pounds, type.capacity());
      counts[size] = count;
      if (spent + count * type.costPerMile() < best.costPerMile) {
        best = new Mix(LongStream.of(counts).boxed().toList(), spent + count * type.costPerMile());
      }
      while (size + 1 < counts.length && --count >= 0 && ++tried < MOST_MIXES_TRIED) {
        double left = pounds - count * type.capacity();
        double cost = spent + count * type.costPerMile();
        if (cost + (left - DUST_POUNDS) * costPerPoundMile(types.get(size + 1))
            >= best.costPerMile) {
          break;
        }
        counts[size] = count;
        fill(size + 1, left, cost);
      }
      counts[size] = 0;
    }
  }
}
