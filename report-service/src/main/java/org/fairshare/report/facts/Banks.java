package org.fairshare.report.facts;

import jakarta.inject.Singleton;

/** Opens a food bank's facts for one request. */
@Singleton
public class Banks {
  private final Facts facts;
  private final Arrivals arrivals;

  Banks(Facts facts, Arrivals arrivals) {
    this.facts = facts;
    this.arrivals = arrivals;
  }

  public Bank require(String id) {
    return new Bank(facts, arrivals.bank(id));
  }
}
