package org.fairshare.system.harness;

import java.util.Locale;

/** A line of a benchmark's results, which stands out from Maven's. */
public final class Figure {
  private Figure() {}

  @SuppressWarnings("AnnotateFormatMethod")
  public static void print(String format, Object... values) {
    System.out.println("Figure: " + String.format(Locale.US, format, values));
  }
}
