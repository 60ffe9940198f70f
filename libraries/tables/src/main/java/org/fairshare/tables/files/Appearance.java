package org.fairshare.tables.files;

/** How a workbook shows one of its sheets, as far as that bears on what the sheet says. */
public record Appearance(boolean isHidden, MergedRanges merged) {
  static final Appearance PLAIN = new Appearance(false, new MergedRanges.Builder().build());
}
