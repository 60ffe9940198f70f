package org.fairshare.domain.agencies;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Period;

/** Reads each agency's standing and usual pounds of one food type from its history. */
final class UsualPounds {

  /**
   * @param largest its largest month of the last twelve
   * @param takesTheType whether anything shows that it has the freezer or the cooler for it
   */
  record Usual(Band.AgencyStanding standing, double pounds, double largest, boolean takesTheType) {}

  private final AgencyHistory history;
  private final Period period;
  private final YearMonth firstRecent;
  private final NavigableMap<YearMonth, Map<String, Double>> window = new TreeMap<>();
  private final List<Map<String, Double>> year;

  UsualPounds(AgencyHistory history, Period period) {
    this.history = history;
    this.period = period;
    List<YearMonth> recent = history.last(AgencyHistory.RECENT_MONTHS);
    firstRecent = recent.isEmpty() ? period.month() : recent.get(0);
    List<YearMonth> withType = history.monthsWith(period.foodType());
    // A type that is out of season has nobody's recent months to go by, so its last season stands
    // in.
    boolean isOutOfSeason =
        !withType.isEmpty() && withType.get(withType.size() - 1).isBefore(firstRecent);
    (isOutOfSeason
            ? withType.subList(
                Math.max(0, withType.size() - AgencyHistory.RECENT_MONTHS), withType.size())
            : recent)
        .forEach(month -> window.put(month, in(month)));
    year = withType.stream().map(this::in).toList();
  }

  Usual of(String agency, Instructions instructions) {
    YearMonth restart = instructions.restarted();
    // A restart lapses like any start, once six months on record have brought it nothing.
    boolean isRestarted =
        restart != null && !restart.isAfter(period.month()) && !restart.isBefore(firstRecent);
    Double capacity = instructions.capacity();
    boolean takesTheType =
        (capacity != null && capacity > 0) || history.hasHadSince(agency, period.foodType());
    Optional<YearMonth> fed = history.firstFed(agency, firstRecent);
    boolean isOld = history.wasFedBefore(agency, firstRecent);
    if (fed.isPresent()) {
      boolean countsAll = isOld && !(isRestarted && !fed.get().isBefore(restart));
      double usual =
          meanOf(agency, countsAll ? window.values() : window.tailMap(fed.get(), true).values());
      Band.AgencyStanding standing =
          usual > 0
              ? Band.AgencyStanding.ESTABLISHED
              : takesTheType
                  ? Band.AgencyStanding.NEW_TO_THE_TYPE
                  : Band.AgencyStanding.OTHER_TYPES_ONLY;
      return new Usual(standing, usual, largestOf(agency), takesTheType);
    }
    if (isOld && !isRestarted && !history.wasFedSince(agency)) {
      double lastYear = in(period.month().minusYears(1)).getOrDefault(agency, 0.0);
      return new Usual(
          Band.AgencyStanding.DORMANT, lastYear, Math.max(lastYear, largestOf(agency)), false);
    }
    // A school that gets only backpacks is no new pantry.
    if (!isRestarted && !history.wasFedSince(agency) && history.isServedByPrograms(agency)) {
      return new Usual(
          takesTheType ? Band.AgencyStanding.NEW_TO_THE_TYPE : Band.AgencyStanding.OTHER_TYPES_ONLY,
          0,
          0,
          takesTheType);
    }
    return new Usual(
        Band.AgencyStanding.NEW,
        0,
        0,
        takesTheType || history.hasEverHad(agency, period.foodType()));
  }

  private static double meanOf(String agency, Collection<Map<String, Double>> months) {
    double total = 0;
    for (Map<String, Double> month : months) {
      total += month.getOrDefault(agency, 0.0);
    }
    return Figures.ratio(total, months.size());
  }

  private double largestOf(String agency) {
    double largest = 0;
    for (Map<String, Double> month : year) {
      largest = Math.max(largest, month.getOrDefault(agency, 0.0));
    }
    return largest;
  }

  private Map<String, Double> in(YearMonth month) {
    return history.in(new Period(month, period.foodType()));
  }
}
