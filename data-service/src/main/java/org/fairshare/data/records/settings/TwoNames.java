package org.fairshare.data.records.settings;

import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;

/** Reads a setting that stands in two objects, because it once was two settings. */
final class TwoNames {
  private TwoNames() {}

  /** A caller may send back both as it read them, with one changed. The changed one counts. */
  static double read(String name, Fields first, Fields second, Range range, double now) {
    double one = first.number(name, range, now);
    double other = second.number(name, range, now);
    if (one != now && other != now && one != other && !first.isWrong(name)) {
      second.reject(
          name,
          "differs from %s, which is %s".formatted(first.pathOf(name), Figures.plain(one)),
          "These are two names for one setting. Change one of them, or give both the same value.");
    }
    return one == now ? other : one;
  }
}
