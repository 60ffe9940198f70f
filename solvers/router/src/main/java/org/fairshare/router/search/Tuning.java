package org.fairshare.router.search;

/** Every value that steers the search. None of them decides whether routes are valid. */
public final class Tuning {

  /** How many of its nearest stops each stop knows. */
  public static final int NEIGHBORS = 100;

  /** The mean number of stops that a ruin removes. */
  static final double MEAN_REMOVED = 10;

  static final double LONGEST_STRING = 10;

  /** The chance that a string spares some stops in its middle. */
  static final double SPLIT_RATE = 0.5;

  /** The chance to stop sparing, after each stop that is spared. */
  static final double SPLIT_END_RATE = 0.1;

  /** The chance that a reload goes with the string around it. */
  static final double RELOAD_REMOVAL_RATE = 0.5;

  /** The chance that an insertion overlooks a position. */
  static final double BLINK_RATE = 0.01;

  /** An insertion looks at the tours of this many neighbors, and at others only if it must. */
  static final int NEAR_STOPS = 20;

  /** The share of iterations that start by exchanging the trucks of two tours. */
  static final double TRUCK_SWAP_RATE = 0.1;

  /** The share of iterations that start by exchanging the ends of two tours. */
  static final double TAIL_SWAP_RATE = 0.1;

  /** The share of iterations that start by giving the end of a tour to an idle truck. */
  static final double NEW_TOUR_RATE = 0.04;

  /** The most unserved stops that one iteration tries to serve. */
  static final int MOST_RETRIED = 5;

  /** The chance to retry a stop that no truck can serve alone. Only a shortcut could serve it. */
  static final double LONG_SHOT_RATE = 0.05;

  /** The first temperature, as a share of the cost of a typical leg. */
  static final double FIRST_TEMPERATURE = 1;

  static final double LAST_TEMPERATURE = 0.02;

  /** The share of iterations that should end with no truck overloaded. */
  static final double WITHIN_CAPACITY_SHARE = 0.3;

  /** The factor by which the price of an overload rises or falls after a round. */
  static final double PRICE_STEP = 1.02;

  /** The prices of an overload of one typical stop, in typical legs. */
  static final double FIRST_PRICE = 20;

  static final double LEAST_PRICE = 0.01;
  static final double HIGHEST_PRICE = 1e4;

  /** When not all can be served, what a typical stop is worth at first, in typical legs. */
  static final double FIRST_PRIZE = 20;

  /** The factor by which that worth has risen at the end. */
  static final double PRIZE_GROWTH = 1e3;

  /** The iterations between two looks at the clock. */
  static final int ROUND = 100;

  /** How often in a run the threads go on from the best routes of any of them. */
  static final int MEETINGS = 10;

  /** Times the square of the stops, the iterations after which a small problem is left alone. */
  static final long ENOUGH_ITERATIONS = 5_000;

  private Tuning() {}
}
