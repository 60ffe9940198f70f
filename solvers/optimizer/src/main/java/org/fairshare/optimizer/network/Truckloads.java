package org.fairshare.optimizer.network;

/**
 * A range of pounds in trucks of one size.
 *
 * @param fewest the trucks for the least pounds, of which the last carries {@code lightLast}
 * @param all the trucks for the most pounds, of which the last carries {@code heavyLast}
 */
public record Truckloads(double fewest, double lightLast, double all, double heavyLast) {
  public static Truckloads of(double least, double most, double capacity) {
    double fewest = (double) Trucks.needed(least, capacity);
    double all = (double) Trucks.needed(most, capacity);
    return new Truckloads(
        fewest, least - (fewest - 1) * capacity, all, most - (all - 1) * capacity);
  }
}
