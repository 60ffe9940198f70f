package org.fairshare.domain.scenario;

import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;

/** Stated miles between two places, used in place of the great circle. */
public record Distance(String from, String to, double miles) {
  public static Distance read(Fields fields) {
    return new Distance(
        fields.text("from", Format.ID),
        fields.text("to", Format.ID),
        fields.number("miles", Range.MILES));
  }
}
