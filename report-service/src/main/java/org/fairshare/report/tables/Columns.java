package org.fairshare.report.tables;

/** The titles that several files share. One title has one value in every file of a plan. */
public final class Columns {

  public static final String PLANNED = "Planned for the month";
  public static final String OUT_BEFORE = "Out before the plan";
  public static final String FOOD_LOST = "Value of food lost";
  public static final String COULD_SAVE = "A better plan could save at most";

  private Columns() {}
}
