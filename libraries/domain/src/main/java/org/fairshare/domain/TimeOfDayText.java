package org.fairshare.domain;

import java.util.Locale;

/** Words minutes after midnight for people. */
public final class TimeOfDayText {
  private TimeOfDayText() {}

  private static final int DAY = 24 * 60;

  /** 545 is "9:05 am", and 1,500 is "1:00 am the next day". */
  public static String time(double minutes) {
    long whole = Math.round(minutes);
    long days = whole / DAY;
    String later = days == 1 ? " the next day" : " " + days + " days later";
    return String.format(
        Locale.US,
        "%d:%02d %s%s",
        (whole / 60 + 11) % 12 + 1,
        whole % 60,
        whole % DAY < DAY / 2 ? "am" : "pm",
        days == 0 ? "" : later);
  }
}
