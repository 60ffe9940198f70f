package org.fairshare.domain.events;

/** The Kafka topics. {@link Event} says what travels on each. */
public final class Topics {
  public static final String SOLVE_REQUESTS = "fairshare.solve-requests";
  public static final String SOLVE_CONTROL = "fairshare.solve-control";
  public static final String SOLVER_EVENTS = "fairshare.solver-events";
  public static final String FACTS = "fairshare.facts";
  public static final String DEAD_LETTERS = "fairshare.dead-letters";

  /** The consumer group that the solvers form on {@link #SOLVE_REQUESTS}. */
  public static final String SOLVER_GROUP = "fairshare-solvers";

  private Topics() {}
}
