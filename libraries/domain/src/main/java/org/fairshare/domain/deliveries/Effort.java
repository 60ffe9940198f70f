package org.fairshare.domain.deliveries;

import org.fairshare.domain.Figures;

/** What some driving takes, in miles, hours on duty and dollars. */
public record Effort(double miles, double hours, double cost) {
  public static final Effort NONE = new Effort(0, 0, 0);

  public Effort {
    miles = Figures.round(miles, 3);
    hours = Figures.round(hours, 3);
    cost = Figures.cents(cost);
  }

  public Effort roughly() {
    return new Effort(
        10 * Math.rint(miles / 10), Math.rint(2 * hours) / 2, 20 * Math.rint(cost / 20));
  }

  public Effort plus(Effort other) {
    return new Effort(miles + other.miles, hours + other.hours, cost + other.cost);
  }
}
