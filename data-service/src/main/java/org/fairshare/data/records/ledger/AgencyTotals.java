package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import jakarta.persistence.Tuple;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.Json;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Keeps each month's distributions summed by agency, so that no plan reads a year of entries. */
@Singleton
public class AgencyTotals {

  private static final String SAVE =
      """
      insert into agency_totals values (?1, ?2, ?3, cast(?4 as jsonb), cast(?5 as jsonb))
      on conflict (bank, month, food_type) do update set (pounds, by_program) = (excluded.pounds, excluded.by_program)
      where (agency_totals.pounds, agency_totals.by_program) <> (excluded.pounds, excluded.by_program)
      """;

  private static final String READ =
      """
      select month, food_type, cast(jsonb_build_object('ofNone', pounds, 'byProgram', by_program) as text)
      from agency_totals
      where bank = ?1 and month between ?2 and ?3
      """;

  private static final String MONTHS_ON_RECORD =
      "select distinct month from agency_totals where bank = ?1 and month <= ?2 order by 1 desc";
  private static final String NAMED_BEFORE =
      """
      select food_type, agency from entry
      where bank = ?1 and date < ?2 and agency = any(?3) and kind = 'distribution'
        and (program is null or program = any(?4))
      group by 1, 2 having sum(cast(pounds as numeric)) > 0

      """;

  /** Pounds by agency. A period in which no entry names an agency is left out. */
  public Map<Period, SplitPounds> between(String bank, YearMonth first, YearMonth last) {
    return Sql.list(Tuple.class, READ, bank, first.toString(), last.toString()).stream()
        .collect(
            Collectors.toMap(
                row ->
                    new Period(
                        YearMonth.parse(row.get(0, String.class)),
                        FoodType.valueOf(row.get(1, String.class))),
                row -> Json.read(row.get(2, String.class), SplitPounds.class)));
  }

  /** The months before this one in which some entry names an agency, newest first. */
  public Stream<YearMonth> monthsOnRecordBefore(String bank, YearMonth month) {
    return Sql.list(String.class, MONTHS_ON_RECORD, bank, month.minusMonths(1).toString()).stream()
        .map(YearMonth::parse);
  }

  /** Those of the agencies that had shared food of each type before a month. */
  public Map<FoodType, Set<String>> namedBefore(
      String bank, Pool shared, List<String> agencies, YearMonth month) {
    return Sql.list(
            Tuple.class,
            NAMED_BEFORE,
            bank,
            month.atDay(1),
            agencies.toArray(String[]::new),
            shared.programs().toArray(String[]::new))
        .stream()
        .collect(
            Collectors.groupingBy(
                row -> FoodType.valueOf(row.get(0, String.class)),
                Collectors.mapping(row -> row.get(1, String.class), Collectors.toSet())));
  }

  /** False if the totals are as they were. */
  boolean replace(String bank, Period period, SplitPounds pounds) {
    String month = period.month().toString();
    String type = period.foodType().name();
    int changed =
        !pounds.hasEntries()
            ? Sql.run(
                "delete from agency_totals where bank = ?1 and month = ?2 and food_type = ?3",
                bank,
                month,
                type)
            : Sql.run(
                SAVE,
                bank,
                month,
                type,
                Json.write(pounds.ofNone()),
                Json.write(pounds.byProgram()));
    return changed > 0;
  }
}
