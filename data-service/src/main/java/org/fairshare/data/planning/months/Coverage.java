package org.fairshare.data.planning.months;

/** How much of the current month a scenario covers, once that month has distributions. */
public enum Coverage {
  WHOLE_MONTH,
  WHAT_IS_LEFT;

  public static Coverage of(boolean wholeMonth) {
    return wholeMonth ? WHOLE_MONTH : WHAT_IS_LEFT;
  }
}
