package org.fairshare.testing;

import java.util.Locale;

/** Prints a benchmark's result on a line that is easy to find in a build's log. */
public final class Figure {
  private Figure() {}

  @SuppressWarnings("AnnotateFormatMethod")
  public static void print(String format, Object... values) {
    System.out.println("Figure: " + String.format(Locale.US, format, values));
  }
}
