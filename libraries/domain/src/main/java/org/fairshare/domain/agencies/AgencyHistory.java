package org.fairshare.domain.agencies;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** What each agency has had. A month is on record if some entry of it names an agency. */
public final class AgencyHistory {
  public static final int MONTHS = 12;

  /** The months that an agency's usual pounds come from. */
  public static final int RECENT_MONTHS = 6;

  /** Oldest first. */
  private final List<YearMonth> months;

  private final Map<Period, Map<String, Double>> pounds;
  private final Map<FoodType, Set<String>> before;
  private final Map<FoodType, Set<String>> since;
  private final Set<String> inPrograms;

  /** By agency, the indices of the months in which it had any food. */
  private final Map<String, BitSet> fed = new HashMap<>();

  /**
   * @param pounds by agency, in the last twelve months on record at least
   * @param before the agencies that had each type in earlier months
   * @param since those that have had it in later ones, which are not complete
   */
  public AgencyHistory(
      Map<Period, Map<String, Double>> pounds,
      Map<FoodType, Set<String>> before,
      Map<FoodType, Set<String>> since) {
    this(pounds, before, since, Set.of());
  }

  private AgencyHistory(
      Map<Period, Map<String, Double>> pounds,
      Map<FoodType, Set<String>> before,
      Map<FoodType, Set<String>> since,
      Set<String> inPrograms) {
    this.inPrograms = inPrograms;
    this.pounds = pounds;
    this.before = before;
    this.since = since;
    months = pounds.keySet().stream().map(Period::month).distinct().sorted().toList();
    pounds.forEach(
        (period, byAgency) -> {
          int index = months.indexOf(period.month());
          byAgency.forEach(
              (agency, had) -> {
                if (had > 0) {
                  fed.computeIfAbsent(agency, unused -> new BitSet()).set(index);
                }
              });
        });
  }

  /** With one more month on record. */
  public AgencyHistory plus(Map<Period, Map<String, Double>> month) {
    Map<Period, Map<String, Double>> all = new HashMap<>(pounds);
    all.putAll(month);
    return new AgencyHistory(all, before, since, inPrograms);
  }

  /** With the agencies that have had food since the last month of another history. */
  public AgencyHistory followedAs(AgencyHistory other) {
    return new AgencyHistory(pounds, before, other.since, other.inPrograms);
  }

  /** With the agencies that had each type before the first of these months. */
  public AgencyHistory precededBy(Map<FoodType, Set<String>> earlier) {
    return new AgencyHistory(pounds, earlier, since, inPrograms);
  }

  /** With the agencies that have had something of a program that is not shared. */
  public AgencyHistory beside(Set<String> agencies) {
    return new AgencyHistory(pounds, before, since, agencies);
  }

  public boolean isServedByPrograms(String agency) {
    return inPrograms.contains(agency);
  }

  /**
   * Earlier months say nothing new of an agency that had food in the recent ones and before them.
   */
  public boolean needsEarlierMonths(String agency) {
    BitSet indices = fed.get(agency);
    int firstRecent = months.size() - RECENT_MONTHS;
    return indices == null
        || indices.nextSetBit(0) >= firstRecent
        || indices.length() <= firstRecent;
  }

  /** Whether it has had food in the recent months, or since. */
  public boolean isOrdering(String agency) {
    List<YearMonth> recent = last(RECENT_MONTHS);
    return wasFedSince(agency)
        || (!recent.isEmpty() && firstFed(agency, recent.get(0)).isPresent());
  }

  /** The last so many months on record, or all that there are, oldest first. */
  public List<YearMonth> last(int count) {
    return months.subList(Math.max(0, months.size() - count), months.size());
  }

  /** By agency. */
  public Map<String, Double> in(Period period) {
    return pounds.getOrDefault(period, Map.of());
  }

  /** Of the last twelve months, those that have entries of the food type. */
  public List<YearMonth> monthsWith(FoodType type) {
    return last(MONTHS).stream()
        .filter(month -> pounds.containsKey(new Period(month, type)))
        .toList();
  }

  /** The first month on record, from this one on, in which the agency had any food. */
  public Optional<YearMonth> firstFed(String agency, YearMonth from) {
    BitSet indices = fed.get(agency);
    int found = Collections.binarySearch(months, from);
    int index = indices == null ? -1 : indices.nextSetBit(found >= 0 ? found : -found - 1);
    return index < 0 ? Optional.empty() : Optional.of(months.get(index));
  }

  public boolean wasFedBefore(String agency, YearMonth month) {
    BitSet indices = fed.get(agency);
    return (indices != null && months.get(indices.nextSetBit(0)).isBefore(month))
        || names(before, agency);
  }

  public boolean wasFedSince(String agency) {
    return names(since, agency);
  }

  public boolean hasHadSince(String agency, FoodType type) {
    return since.getOrDefault(type, Set.of()).contains(agency);
  }

  public boolean hasEverHad(String agency, FoodType type) {
    return before.getOrDefault(type, Set.of()).contains(agency)
        || months.stream()
            .anyMatch(month -> in(new Period(month, type)).getOrDefault(agency, 0.0) > 0);
  }

  /**
   * The agency's pounds in each of the last twelve months that has the food type, from lowest to
   * highest. The months before its first food are left out, so that a new agency does not look like
   * a small one.
   */
  public double[] sortedFor(String agency, FoodType type) {
    return sinceItsFirst(agency).stream()
        .flatMap(month -> Stream.ofNullable(pounds.get(new Period(month, type))))
        .mapToDouble(byAgency -> byAgency.getOrDefault(agency, 0.0))
        .sorted()
        .toArray();
  }

  /** Of all food types together, in those months. Zero if it has had nothing. */
  public double monthlyAverageOf(String agency) {
    List<YearMonth> counted = sinceItsFirst(agency);
    double total = 0;
    for (YearMonth month : counted) {
      for (FoodType type : FoodType.values()) {
        total += in(new Period(month, type)).getOrDefault(agency, 0.0);
      }
    }
    return Figures.ratio(total, counted.size());
  }

  private List<YearMonth> sinceItsFirst(String agency) {
    BitSet indices = fed.get(agency);
    int first = indices == null ? -1 : indices.nextSetBit(Math.max(0, months.size() - MONTHS));
    return first < 0 ? List.of() : months.subList(first, months.size());
  }

  private static boolean names(Map<FoodType, Set<String>> agencies, String agency) {
    return agencies.values().stream().anyMatch(ofType -> ofType.contains(agency));
  }
}
