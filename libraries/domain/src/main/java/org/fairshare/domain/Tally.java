package org.fairshare.domain;

import java.util.HashMap;
import java.util.Map;

/** Running totals by id. */
public final class Tally {
  private final Map<String, Double> totals = new HashMap<>();

  public void add(String id, double amount) {
    totals.merge(id, amount, Double::sum);
  }

  public double of(String id) {
    return totals.getOrDefault(id, 0.0);
  }

  public double total() {
    return totals.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
