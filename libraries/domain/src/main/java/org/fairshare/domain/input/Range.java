package org.fairshare.domain.input;

import org.fairshare.domain.Figures;

/** The numbers that a field accepts. The limits lie far above real use, and keep solves sound. */
public record Range(String what, double least, double most) {
  public static final Range POUNDS = new Range("pounds", 0, 1e10);

  /** For a sum over many places or months. */
  public static final Range POUNDS_IN_ALL = new Range("pounds", 0, 1e13);

  public static final Range DOLLARS = new Range("dollars", 0, 1e10);
  public static final Range RATE = new Range("dollars", 0, 10_000);
  public static final Range MILES = new Range("miles", 0, 25_000);
  public static final Range FRACTION = new Range("a fraction", 0, 1);

  /** False for NaN, too. */
  boolean holds(double value) {
    return value >= least && value <= most;
  }

  String advice() {
    return "Give %s from %s to %s.".formatted(what, Figures.number(least), Figures.number(most));
  }
}
