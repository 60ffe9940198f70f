package org.fairshare.domain.plan;

/**
 * All that runs on one lane in the month. {@code miles} is one way; {@code cost} is for all trucks.
 */
public record Shipment(
    Leg leg, String from, String to, double pounds, long trucks, double miles, double cost) {

  /** The branch that answers for the lane: the one that delivers, or else the one that receives. */
  public String branch() {
    return leg == Leg.DELIVERY ? from : to;
  }

  public Shipment carrying(double otherPounds) {
    return new Shipment(leg, from, to, otherPounds, trucks, miles, cost);
  }

  public Shipment costing(double dollars) {
    return new Shipment(leg, from, to, pounds, trucks, miles, dollars);
  }
}
