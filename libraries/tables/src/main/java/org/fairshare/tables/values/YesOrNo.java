package org.fairshare.tables.values;

import java.util.Optional;
import org.fairshare.atlas.PlaceNames;

/** Reads the ways in which a cell says yes or no. */
public final class YesOrNo {
  private YesOrNo() {}

  /** The two patterns hold further words for each, which suit only the one column. */
  public static Optional<Boolean> in(String text, String alsoYes, String alsoNo) {
    String key = PlaceNames.key(text.replaceFirst("\\.0+$", ""));
    if (key.matches("yes|y|true|1|" + alsoYes)) {
      return Optional.of(true);
    }
    return key.matches("no|n|false|0|" + alsoNo) ? Optional.of(false) : Optional.empty();
  }
}
