package org.fairshare.report.facts;

import jakarta.inject.Singleton;

/** Opens a food bank's facts for one request. */
@Singleton
public class Banks {
  private final Facts facts;
  private final FactLookup lookup;
  private final MissingFacts missing;

  Banks(Facts facts, FactLookup lookup, MissingFacts missing) {
    this.facts = facts;
    this.lookup = lookup;
    this.missing = missing;
  }

  public Bank require(String id) {
    return new Bank(facts, lookup.bank(id), run -> missing.fetch(id, run));
  }
}
