package org.fairshare.domain.plan;

/**
 * All that runs on one lane in the month. {@code miles} is one way; {@code cost} is for all trucks.
 */
public record Shipment(
    Leg leg, String from, String to, double pounds, long trucks, double miles, double cost) {}
