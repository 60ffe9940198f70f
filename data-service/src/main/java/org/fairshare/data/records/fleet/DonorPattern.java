package org.fairshare.data.records.fleet;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.Figures;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger's last weeks show of one donor.
 *
 * @param days the weekdays on which it gave in more than half of those weeks
 * @param pounds the median of a day on which it gave
 * @param cold whether any of its food was frozen or refrigerated
 * @param source the source at which its latest entry lies, if at one
 */
public record DonorPattern(
    String name, List<DayOfWeek> days, long pounds, boolean cold, @Nullable String source) {
  static final int WEEKS = 13;

  /** All that a donor gave on one day. */
  record Gift(String donor, LocalDate date, double pounds, boolean cold, @Nullable String source) {}

  /** By the key of the donor's name, from its gifts of {@link #WEEKS} weeks. */
  static Map<String, DonorPattern> allIn(List<Gift> gifts) {
    Map<String, DonorPattern> standingDays = new TreeMap<>();
    gifts.stream()
        .filter(gift -> gift.pounds > 0)
        .sorted(comparing(Gift::date).reversed())
        .collect(groupingBy(gift -> PlaceNames.key(gift.donor)))
        .forEach((key, own) -> standingDays.put(key, of(own)));
    return standingDays;
  }

  private static DonorPattern of(List<Gift> newestFirst) {
    Map<LocalDate, Double> byDate =
        newestFirst.stream().collect(toMap(Gift::date, Gift::pounds, Double::sum));
    Map<DayOfWeek, Long> times =
        byDate.keySet().stream().collect(groupingBy(LocalDate::getDayOfWeek, counting()));
    Gift latest = newestFirst.get(0);
    return new DonorPattern(
        latest.donor,
        Stream.of(DayOfWeek.values())
            .filter(day -> 2 * times.getOrDefault(day, 0L) > WEEKS)
            .toList(),
        Math.round(
            Figures.median(byDate.values().stream().mapToDouble(pounds -> pounds)).orElseThrow()),
        newestFirst.stream().anyMatch(Gift::cold),
        latest.source);
  }
}
