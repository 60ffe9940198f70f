package org.fairshare.data.records.agencies;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.records.editing.Stored;

/** Finds agencies by an id or a name as files write it. It gives all that fit, and never picks. */
public final class AgencyIndex {
  private final Map<String, Stored<AgencyDetails>> byId = new HashMap<>();
  private final Map<String, List<Stored<AgencyDetails>>> byIdKey;
  private final Map<String, List<Stored<AgencyDetails>>> byName;

  public AgencyIndex(List<Stored<AgencyDetails>> agencies) {
    agencies.forEach(agency -> byId.put(agency.id(), agency));
    byIdKey = agencies.stream().collect(Collectors.groupingBy(agency -> keyOf(agency.id())));
    byName =
        agencies.stream()
            .collect(Collectors.groupingBy(agency -> PlaceNames.key(agency.details().name())));
  }

  public int size() {
    return byId.size();
  }

  public List<Stored<AgencyDetails>> withId(String text) {
    Stored<AgencyDetails> exact = byId.get(text);
    return exact != null ? List.of(exact) : byIdKey.getOrDefault(keyOf(text), List.of());
  }

  public List<Stored<AgencyDetails>> named(String text) {
    return byName.getOrDefault(PlaceNames.key(text), List.of());
  }

  /**
   * An id in any case, less the zeros and commas that a spreadsheet drops from a number or adds to
   * it. Other punctuation counts: A1-1 is not A11.
   */
  public static String keyOf(String id) {
    return id.matches("[\\d,]+")
        ? id.replace(",", "").replaceFirst("^0+(?=.)", "")
        : id.toLowerCase(Locale.ROOT);
  }
}
