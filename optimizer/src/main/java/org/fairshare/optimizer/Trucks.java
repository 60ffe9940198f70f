package org.fairshare.optimizer;

import org.fairshare.domain.scenario.Scenario;

/** Whole trucks of one size. */
record Trucks(double capacity) {
  /** Rounding dust of this size gets no truck of its own. The checker allows 0.05 lb. */
  static final double DUST_POUNDS = 0.001;

  static Trucks of(Scenario scenario) {
    return new Trucks(scenario.parameters().truckCapacity());
  }

  long neededFor(double pounds) {
    return (long) Math.ceil((pounds - DUST_POUNDS) / capacity);
  }

  /** What is left for the last truck when the others run full. */
  double lastLoad(double pounds) {
    return pounds - (neededFor(pounds) - 1) * capacity;
  }
}
