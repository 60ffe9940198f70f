package org.fairshare.domain.plan;

import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Parameters;

/**
 * When a solve may stop.
 *
 * @param gap the proof that is good enough, as a fraction of {@link Cost#gapScale}
 */
public record SolveLimits(double gap, double timeLimitSeconds) {
  public static final SolveLimits DEFAULT = new SolveLimits(0.001, 60);
  private static final Range SECONDS = new Range("seconds", 0.001, 3_600);

  /** These limits, but for those that the user gives. */
  public SolveLimits overriddenBy(Fields fields, String gapName, String timeLimitName) {
    return new SolveLimits(
        fields.number(gapName, Range.FRACTION, gap),
        fields.number(timeLimitName, SECONDS, timeLimitSeconds));
  }

  /** How far above its bound a plan of this cost may be, and still be optimal. */
  public double allowedDollars(Cost cost, Parameters parameters) {
    return Math.max(1, gap * cost.gapScale(parameters));
  }
}
