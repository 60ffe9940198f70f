package org.fairshare.domain.routing.problem;

/** What a stop takes or gives. */
public record Cargo(double pounds, double pallets) {
  public static final Cargo NONE = new Cargo(0, 0);
}
