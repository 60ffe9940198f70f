package org.fairshare.router;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A control that keeps what it hears, and never cancels. */
class Heard implements RouteControl {
  final List<Double> costs = Collections.synchronizedList(new ArrayList<>());
  final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  @Override
  public boolean isCancelled() {
    threads.add(Thread.currentThread());
    return false;
  }

  @Override
  public void onProgress(double cost, int unservedStops) {
    costs.add(cost);
  }

  double lastCost() {
    return costs.get(costs.size() - 1);
  }
}
