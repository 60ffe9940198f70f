package org.fairshare.optimizer.network;

/** Pounds on a lane. */
public record Load(Lane lane, double pounds) {}
