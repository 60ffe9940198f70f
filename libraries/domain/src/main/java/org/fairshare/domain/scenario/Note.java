package org.fairshare.domain.scenario;

import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;

/** A remark about one place, such as that its supply is an estimate. Plans do not depend on it. */
public record Note(String place, String text) {
  static Note read(Fields fields) {
    return new Note(fields.text("place", Format.ID), fields.text("text", Format.TEXT));
  }
}
