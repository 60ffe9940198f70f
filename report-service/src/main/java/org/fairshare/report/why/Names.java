package org.fairshare.report.why;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Place;

/** Lists places in a sentence. */
final class Names {
  private static final int SHOWN = 4;

  private Names() {}

  /** For at least one place. */
  static String of(List<? extends Place> places) {
    List<String> names = new ArrayList<>(places.stream().map(Place::name).toList());
    if (names.size() > SHOWN) {
      names.subList(SHOWN - 1, names.size()).clear();
      names.add(places.size() - names.size() + " others");
    }
    return Figures.listed(names);
  }
}
