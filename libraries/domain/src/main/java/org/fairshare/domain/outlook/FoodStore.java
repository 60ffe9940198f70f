package org.fairshare.domain.outlook;

/**
 * How one food type is kept from month to month.
 *
 * @param keeps the fraction of what is left that is still good a month later
 * @param storage the most pounds that can be carried into a month
 */
public record FoodStore(double keeps, double storage, double openingStock) {
  /** What the next month opens with. The rest of what is left is spoiled. */
  public double carried(double left) {
    return Math.min(storage, keeps * left);
  }

  /** The fraction of so many pounds that is carried over. */
  public double partKeptOf(double left) {
    return keeps * left > storage ? storage / left : keeps;
  }

  public FoodStore holding(double pounds) {
    return new FoodStore(keeps, storage, pounds);
  }
}
