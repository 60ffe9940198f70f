package org.fairshare.tables.values;

import static java.util.Objects.requireNonNull;

/** A value cannot be read, or could be read in two ways. */
public final class Unclear extends Exception {
  private final String fix;

  public Unclear(String message, String fix) {
    // A bad file can have millions of these, and nobody reads their stack traces.
    super(message, null, false, false);
    this.fix = fix;
  }

  public String message() {
    return requireNonNull(getMessage());
  }

  public String fix() {
    return fix;
  }
}
