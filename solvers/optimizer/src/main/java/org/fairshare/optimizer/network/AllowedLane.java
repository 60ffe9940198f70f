package org.fairshare.optimizer.network;

import java.util.List;
import java.util.stream.IntStream;

/** A lane, and the most trucks of each of the network's sizes that it may run. */
public record AllowedLane(Lane lane, List<Long> mostTrucks) {
  public AllowedLane widenedTo(AllowedLane other) {
    return new AllowedLane(
        lane,
        IntStream.range(0, mostTrucks.size())
            .mapToObj(size -> Math.max(mostTrucks.get(size), other.mostTrucks.get(size)))
            .toList());
  }
}
