package org.fairshare.data.records.editing;

/** Other headers for the fields that several kinds of record have. */
public final class Aliases {
  public static final String AGENCY = "(agency|partner|customer|member|site|program|account)";
  public static final String ADDRESS =
      "(street|physical|site|shipto|delivery)?addr(ess)?(line)?1? street";
  public static final String ZIP = "(shipto)?(zip|postal|post)(code)?5? zippostalcode";
  public static final String LATITUDE = "lat (google|geo|gps|site)lat(itude)?";
  public static final String LONGITUDE =
      "lon|long|lng (google|geo|gps|site)(lon|long|lng|longitude)";
  public static final String BRANCH = "branch(code|id|name) warehouse";
  public static final String MINUTES = "(stop|service)minutes";
  public static final String CONTACT = "(delivery|receiving|site)contact contactname";
  public static final String HOURS =
      "(receiving|delivery)(hours|times?|window|schedule)"
          + " (opening|open|working|pickup|pantry|distribution|operating|service)(hours|times?)"
          + " hoursof(operation|service)|days?(and)?(hours|times?)|horario times?|schedule|shift";

  /** A column named only "Notes" is seldom meant for a driver's eyes. */
  public static final String NOTES = "(delivery|driver|pickup)(notes?|instructions)";

  private Aliases() {}
}
