package org.fairshare.optimizer.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of all plans, by the two decisions that touch every county: the floor, a fill that all
 * counties reach, and which branches are open. Given the floor z, each county is free by itself to
 * end between z and z + K. If full counties are exempt, the floor may pass a county's capacity, and
 * that county must then be full.
 */
public record Region(double lowFloor, double highFloor, double equityCap, List<Opening> openings) {
  public enum Opening {
    OPEN,
    CLOSED,
    UNDECIDED
  }

  public static Region ofAllPlans(Network network) {
    return new Region(
        network.lowestFloor(),
        network.highestFloor(network.scenario().shippablePounds()),
        network.parameters().equityCap(),
        network
            .branches()
            .mapToObj(b -> network.isAlwaysOpen(b) ? Opening.OPEN : Opening.UNDECIDED)
            .toList());
  }

  double highestFill() {
    return highFloor + equityCap;
  }

  public double middleFloor() {
    return (lowFloor + highFloor) / 2;
  }

  public boolean hasOneFloor() {
    return lowFloor == highFloor;
  }

  public Opening opening(int branch) {
    return openings.get(branch);
  }

  public boolean isClosed(int branch) {
    return opening(branch) == Opening.CLOSED;
  }

  public IntStream undecided() {
    return IntStream.range(0, openings.size())
        .filter(branch -> opening(branch) == Opening.UNDECIDED);
  }

  public Region withFloors(double low, double high) {
    return new Region(low, high, equityCap, openings);
  }

  public Region at(double floor) {
    return withFloors(floor, floor);
  }

  public Region with(int branch, Opening opening) {
    List<Opening> decided = new ArrayList<>(openings);
    decided.set(branch, opening);
    return new Region(lowFloor, highFloor, equityCap, List.copyOf(decided));
  }

  public Region withAllOpen() {
    return new Region(
        lowFloor, highFloor, equityCap, Collections.nCopies(openings.size(), Opening.OPEN));
  }
}
