package org.fairshare.domain.input;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with an input.
 *
 * @param field where it is, such as {@code counties[2].demand}; empty for the input as a whole
 * @param value what was given, or null if nothing was
 * @param message what is wrong, worded to follow the field's name
 * @param fix what to do about it
 */
public record Problem(String field, @Nullable String value, String message, String fix) {
  private static final int LONGEST_VALUE = 80;

  public Problem {
    value = value == null ? null : shortened(value);
  }

  /** A value cut to a length that a message can hold. */
  public static String shortened(String value) {
    return value.codePointCount(0, value.length()) <= LONGEST_VALUE
        ? value
        : value.substring(0, value.offsetByCodePoints(0, LONGEST_VALUE - 1)) + "…";
  }

  public String sentence() {
    String subject = field.isEmpty() ? "The input" : field;
    return subject + (value == null ? "" : " (" + value + ")") + " " + message + ". " + fix;
  }
}
