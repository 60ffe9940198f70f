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
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.SplitPounds;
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
          select to_char(date, 'YYYY-MM'), place, cast(round(sum(millionths) / 1000000, 2) as float8), program
          from (
            select date, %s as place, program, sum(cast(pounds * 1000000 as bigint)) as millionths from entry
            where bank = ?1 and food_type = ?2 and date between ?3 and ?4 and %s
            group by 1, 2, 3) as days
          group by 1, 2, 4
          """
              .formatted(place, condition);
    }
  }

  private static final String MOVEMENTS =
      """
      select date,
        case kind when 'donation' then 'RECEIPT' when 'distribution' then 'DISTRIBUTION'
          when 'stock' then 'COUNT' else 'STOCK_CHANGE' end,
        branch, cast(sum(cast(pounds * 1000000 as bigint)) / 1000000 as float8), program
      from entry
      where bank = ?1 and food_type = ?2 and date between ?3 and ?4
        and kind in ('donation', 'distribution', 'stock', 'adjustment', 'transfer') and (kind <> 'donation' or status = 'RECEIVED') %s
      group by 1, 2, 3, 5
      order by 1, 2, 3, 5
      """;

  private static final String GIFTS =
      """
      select coalesce(county, source), date, pounds, donor, entry_no is not null, program from entry
      where bank = ?1 and kind = 'donation' and food_type = ?2 and date between ?3 and ?4
        and pounds > 0
        and status = ?5 and (program is null or program in (
          select id from program where bank = ?1 and kind not in ('DIRECT', 'EXCLUDED')))
      order by 2, 3, 4
      """;

  private static final String ARRIVALS =
      """
      select to_char(date, 'YYYY-MM'), coalesce(county, source), branch, status,
             cast(sum(cast(pounds as numeric)) as float8), program
      from entry
      where bank = ?1 and kind = 'donation' and food_type = ?2
        and date between ?3 and ?4 and branch is not null
      group by 1, 2, 3, 4, 6
      order by 1, 2, 3, 4, 6
      """;

  /** One month's pounds, by place. */
  public SplitPounds in(Flow flow, String bank, Period period) {
    return of(flow, bank, period.foodType(), period.month(), period.month())
        .getOrDefault(period.month(), SplitPounds.NONE);
  }

  /** A month with no entries is left out. */
  public Map<YearMonth, SplitPounds> of(
      Flow flow, String bank, FoodType foodType, YearMonth first, YearMonth last) {
    Map<YearMonth, SplitPounds> months = new HashMap<>();
    rows(flow.sql, bank, foodType, first, last)
        .forEach(
            row -> {
              SplitPounds month =
                  months.computeIfAbsent(
                      YearMonth.parse(row.get(0, String.class)),
                      unused -> new SplitPounds(new HashMap<>(), new HashMap<>()));
              String program = row.get(3, String.class);
              (program == null
                      ? month.ofNone()
                      : month.byProgram().computeIfAbsent(program, unused -> new HashMap<>()))
                  .put(row.get(1, String.class), row.get(2, Double.class));
            });
    return months;
  }

  /** The pounds of a month's pledges that have arrived, by place. */
  public Map<String, Double> fulfilledPledges(String bank, Pool pool, Period period) {
    return Pledges.fulfilled(
        period.month(),
        pool,
        gifts(DonationStatus.PLEDGED, bank, period),
        gifts(DonationStatus.RECEIVED, bank, period));
  }

  /** The month in which a program first shipped a food type. */
  public Optional<YearMonth> firstShipmentOf(String bank, String program, FoodType foodType) {
    return Sql.find(
            LocalDate.class,
            "select date from entry where program = ?1 and bank = ?2 and kind = 'distribution' and"
                + " food_type = ?3 order by date limit 1",
            program,
            bank,
            foodType.name())
        .map(YearMonth::from);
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

  private static List<Pledges.Gift> gifts(DonationStatus status, String bank, Period period) {
    return Sql.list(
        Pledges.Gift.class,
        GIFTS,
        bank,
        period.foodType().name(),
        period.month().minusMonths(1).atDay(1),
        period.month().atEndOfMonth(),
        status.name());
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
  public List<OfProgram<Arrival>> arrivals(
      String bank, FoodType foodType, YearMonth first, YearMonth last) {
    return rows(ARRIVALS, bank, foodType, first, last)
        .map(
            row ->
                new OfProgram<>(
                    row.get(5, String.class),
                    new Arrival(
                        YearMonth.parse(row.get(0, String.class)),
                        row.get(1, String.class),
                        row.get(2, String.class),
                        DonationStatus.valueOf(row.get(3, String.class)),
                        row.get(4, Double.class))))
        .toList();
  }

  /** In the order in which they apply. */
  public List<OfProgram<BranchMovement>> movements(
      String bank, FoodType foodType, YearMonth first, YearMonth last) {
    return movementsIn(rows(MOVEMENTS.formatted(""), bank, foodType, first, last));
  }

  /** All that one program has had of a food type up to a month, in that order too. */
  public List<BranchMovement> movementsOf(
      String bank, String program, FoodType foodType, YearMonth last) {
    return movementsIn(
            Sql.list(
                Tuple.class,
                MOVEMENTS.formatted("and program = ?5"),
                bank,
                foodType.name(),
                LocalDate.EPOCH,
                last.atEndOfMonth(),
                program)
                .stream())
        .stream()
        .map(OfProgram::sum)
        .toList();
  }

  private static List<OfProgram<BranchMovement>> movementsIn(Stream<Tuple> rows) {
    return rows.map(
            row ->
                new OfProgram<>(
                    row.get(4, String.class),
                    new BranchMovement(
                        row.get(0, LocalDate.class),
                        BranchMovement.Kind.valueOf(row.get(1, String.class)),
                        row.get(2, String.class),
                        row.get(3, Double.class))))
        .sorted(
            Comparator.comparing(
                OfProgram::sum,
                Comparator.comparing(BranchMovement::date).thenComparing(BranchMovement::kind)))
        .toList();
  }

  private static Stream<Tuple> rows(
      String sql, String bank, FoodType foodType, YearMonth first, YearMonth last) {
    return Sql.list(Tuple.class, sql, bank, foodType.name(), first.atDay(1), last.atEndOfMonth())
        .stream();
  }
}
