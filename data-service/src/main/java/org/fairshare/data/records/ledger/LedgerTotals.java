package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import jakarta.persistence.Tuple;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.Figures;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Sums the ledger in the database. */
@Singleton
public class LedgerTotals {
  /** Which entries are summed, and by which of their places. */
  public enum Flow {
    DONATED("coalesce(county, source)", "kind = 'donation'"),
    RECEIVED("coalesce(county, source)", "kind = 'donation' and status = 'RECEIVED'"),
    DISTRIBUTED_TO_COUNTY("county", "kind = 'distribution'"),
    DISTRIBUTED_TO_AGENCY("agency", "kind = 'distribution' and agency is not null"),
    DISTRIBUTED_BY_BRANCH("branch", "kind = 'distribution' and branch is not null");

    private final String sql;

    Flow(String place, String condition) {
      // Summed as whole millionths, so that the order of the rows cannot change a total, and by day
      // first, since naming each row's month takes longer than all the rest.
      sql =
          """
          select to_char(date, 'YYYY-MM'), place, cast(greatest(0, round(sum(millionths) / 1000000, 2)) as float8)
          from (
            select date, %s as place, sum(cast(pounds * 1000000 as bigint)) as millionths from entry
            where bank = ?1 and food_type = ?2 and date between ?3 and ?4 and %s
            group by 1, 2) as days
          group by 1, 2
          """
              .formatted(place, condition);
    }
  }

  private static final String MOVEMENTS =
      """
      select date,
        case kind when 'donation' then 'RECEIPT' when 'distribution' then 'DISTRIBUTION'
          when 'stock' then 'COUNT' else 'STOCK_CHANGE' end,
        branch, cast(sum(cast(pounds * 1000000 as bigint)) / 1000000 as float8)
      from entry
      where bank = ?1 and food_type = ?2 and date between ?3 and ?4
        and kind in ('donation', 'distribution', 'stock', 'adjustment', 'transfer') and (kind <> 'donation' or status = 'RECEIVED')
      group by 1, 2, 3
      order by 1, 2, 3
      """;

  private static final String GIFTS =
      """
      select coalesce(county, source), date, pounds, donor, entry_no is not null from entry
      where bank = ?1 and kind = 'donation' and food_type = ?2 and date between ?3 and ?4
        and pounds > 0 and %s
      order by 2, 3, 4
      """;

  private static final String ARRIVALS =
      """
      select to_char(date, 'YYYY-MM'), coalesce(county, source), branch, status,
             cast(sum(cast(pounds as numeric)) as float8)
      from entry
      where bank = ?1 and kind = 'donation' and food_type = ?2
        and date between ?3 and ?4 and branch is not null
      group by 1, 2, 3, 4 order by 1, 2, 3, 4
      """;

  /** One month's pounds, by place. */
  public Map<String, Double> in(Flow flow, String bank, Period period) {
    return of(flow, bank, period.foodType(), period.month(), period.month()).in(period.month());
  }

  public MonthlyPounds of(
      Flow flow, String bank, FoodType foodType, YearMonth first, YearMonth last) {
    return new MonthlyPounds(
        rows(Tuple.class, flow.sql, bank, foodType, first, last)
            .collect(
                Collectors.groupingBy(
                    row -> YearMonth.parse(row.get(0, String.class)),
                    Collectors.toMap(
                        row -> row.get(1, String.class), row -> row.get(2, Double.class)))));
  }

  /** What is pledged or received in a month, by place. A pledge that has arrived counts once. */
  public Map<String, Double> supplyIn(String bank, Period period) {
    Map<String, Double> supply = new HashMap<>(in(Flow.DONATED, bank, period));
    List<Pledges.Gift> pledges = gifts("status = 'PLEDGED'", bank, period);
    if (pledges.stream().anyMatch(pledge -> YearMonth.from(pledge.date()).equals(period.month()))) {
      Pledges.fulfilled(period.month(), pledges, gifts("status = 'RECEIVED'", bank, period))
          .forEach(
              (place, pounds) ->
                  supply.computeIfPresent(
                      place, (unused, all) -> Figures.round(Math.max(0, all - pounds), 2)));
    }
    return supply;
  }

  /**
   * One food type's receipts, with a zero for each month between them in which only other types
   * came. So a type that comes only in summer has a season. In a history too short to show one,
   * such a month stays unknown.
   */
  public Map<YearMonth, Double> withEmptyMonths(String bank, Map<YearMonth, Double> received) {
    NavigableMap<YearMonth, Double> months = new TreeMap<>(received);
    long span =
        months.isEmpty() ? 0 : 1 + ChronoUnit.MONTHS.between(months.firstKey(), months.lastKey());
    if (span > months.size() && span >= Forecast.LEAST_MONTHS_TO_CHOOSE) {
      Sql.list(
              String.class,
              "select distinct to_char(date, 'YYYY-MM') from entry where bank = ?1 and kind ="
                  + " 'donation' and status = 'RECEIVED' and date between ?2 and ?3",
              bank,
              months.firstKey().atDay(1),
              months.lastKey().atDay(1))
          .forEach(month -> months.putIfAbsent(YearMonth.parse(month), 0.0));
    }
    return months;
  }

  private List<Pledges.Gift> gifts(String condition, String bank, Period period) {
    return rows(
            Pledges.Gift.class,
            GIFTS.formatted(condition),
            bank,
            period.foodType(),
            period.month().minusMonths(1),
            period.month())
        .toList();
  }

  /** The largest weights of one kind of entry, without their signs. */
  public List<Double> heaviest(String bank, String kind) {
    return Sql.list(
        Double.class,
        "select abs(pounds) from entry where bank = ?1 and kind = ?2 and pounds <> 0 order by 1"
            + " desc limit 12",
        bank,
        kind);
  }

  /** The donations that name their branch. */
  public List<Arrival> arrivals(String bank, FoodType foodType, YearMonth first, YearMonth last) {
    return rows(Tuple.class, ARRIVALS, bank, foodType, first, last)
        .map(
            row ->
                new Arrival(
                    YearMonth.parse(row.get(0, String.class)),
                    row.get(1, String.class),
                    row.get(2, String.class),
                    DonationStatus.valueOf(row.get(3, String.class)),
                    row.get(4, Double.class)))
        .toList();
  }

  /** In the order in which they apply. */
  public List<BranchMovement> movements(
      String bank, FoodType foodType, YearMonth first, YearMonth last) {
    return rows(Tuple.class, MOVEMENTS, bank, foodType, first, last)
        .map(
            row ->
                new BranchMovement(
                    row.get(0, LocalDate.class),
                    BranchMovement.Kind.valueOf(row.get(1, String.class)),
                    row.get(2, String.class),
                    row.get(3, Double.class)))
        .sorted(Comparator.comparing(BranchMovement::date).thenComparing(BranchMovement::kind))
        .toList();
  }

  private static <T> Stream<T> rows(
      Class<T> row, String sql, String bank, FoodType foodType, YearMonth first, YearMonth last) {
    return Sql.list(row, sql, bank, foodType.name(), first.atDay(1), last.atEndOfMonth()).stream();
  }
}
