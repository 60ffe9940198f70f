package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import jakarta.persistence.Tuple;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Keeps each month's distributions summed by agency, so that no plan reads a year of entries. */
@Singleton
public class AgencyTotals {
  private record Pounds(Map<String, Double> byAgency) {}

  private static final String SAVE =
      """
      insert into agency_totals values (?1, ?2, ?3, cast(?4 as jsonb))
      on conflict (bank, month, food_type) do update set pounds = excluded.pounds
      where agency_totals.pounds <> excluded.pounds
      """;

  private static final String READ =
      """
      select month, food_type, cast(jsonb_build_object('byAgency', pounds) as text) from agency_totals
      where bank = ?1 and month between ?2 and ?3
      """;

  private static final String MONTHS_ON_RECORD =
      "select distinct month from agency_totals where bank = ?1 and month <= ?2 order by 1 desc";
  private static final String NAMED_BEFORE =
      """
      select food_type, agency from entry
      where bank = ?1 and date < ?2 and agency = any(?3) and kind = 'distribution'
      group by 1, 2 having sum(cast(pounds as numeric)) > 0

      """;

  /** Pounds by agency. A period in which no entry names an agency is left out. */
  public Map<Period, Map<String, Double>> between(String bank, YearMonth first, YearMonth last) {
    return Sql.list(Tuple.class, READ, bank, first.toString(), last.toString()).stream()
        .collect(
            Collectors.toMap(
                row ->
                    new Period(
                        YearMonth.parse(row.get(0, String.class)),
                        FoodType.valueOf(row.get(1, String.class))),
                row -> Json.read(row.get(2, String.class), Pounds.class).byAgency()));
  }

  /**
   * The last twelve whole months on record before a month, however long ago they were.
   *
   * @param partMonths those that the ledger covers only in part
   */
  public AgencyHistory historyBefore(
      String bank, List<String> agencies, YearMonth month, Set<YearMonth> partMonths) {
    List<YearMonth> whole =
        Sql.list(String.class, MONTHS_ON_RECORD, bank, month.minusMonths(1).toString()).stream()
            .map(YearMonth::parse)
            .filter(Predicate.not(partMonths::contains))
            .limit(AgencyHistory.MONTHS)
            .toList();
    YearMonth first = whole.isEmpty() ? month : whole.get(whole.size() - 1);
    Map<Period, Map<String, Double>> recorded = new HashMap<>();
    Map<FoodType, Set<String>> since = new EnumMap<>(FoodType.class);
    between(bank, first, month)
        .forEach(
            (period, pounds) -> {
              if (whole.contains(period.month())) {
                recorded.put(period, pounds);
              } else {
                pounds.forEach(
                    (agency, had) -> {
                      if (had > 0) {
                        since
                            .computeIfAbsent(period.foodType(), unused -> new HashSet<>())
                            .add(agency);
                      }
                    });
              }
            });
    AgencyHistory history = new AgencyHistory(recorded, Map.of(), since);
    return history.precededBy(
        namedBefore(bank, agencies.stream().filter(history::needsEarlierMonths).toList(), first));
  }

  private Map<FoodType, Set<String>> namedBefore(
      String bank, List<String> agencies, YearMonth month) {
    return Sql.list(
            Tuple.class, NAMED_BEFORE, bank, month.atDay(1), agencies.toArray(String[]::new))
        .stream()
        .collect(
            Collectors.groupingBy(
                row -> FoodType.valueOf(row.get(0, String.class)),
                Collectors.mapping(row -> row.get(1, String.class), Collectors.toSet())));
  }

  /** False if the totals are as they were. */
  boolean replace(String bank, Period period, Map<String, Double> pounds) {
    String month = period.month().toString();
    String type = period.foodType().name();
    int changed =
        pounds.isEmpty()
            ? Sql.run(
                "delete from agency_totals where bank = ?1 and month = ?2 and food_type = ?3",
                bank,
                month,
                type)
            : Sql.run(SAVE, bank, month, type, Json.write(pounds));
    return changed > 0;
  }
}
