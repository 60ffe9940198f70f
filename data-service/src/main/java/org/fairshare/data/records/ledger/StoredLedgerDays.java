package org.fairshare.data.records.ledger;

import jakarta.persistence.Tuple;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.scenario.FoodType;

/**
 * Reads a ledger's days from the database. The index has dates in order only within one kind and
 * food type, so each query asks for every pair of those in turn.
 */
record StoredLedgerDays(String bank) implements LedgerDays {
  private static final String TYPES =
      Stream.of(FoodType.values())
          .map(type -> "('" + type.name() + "')")
          .collect(Collectors.joining(", "));

  private static final String DISTRIBUTIONS = "('distribution')";
  private static final String BOTH_KINDS = "('distribution'), ('donation')";

  private static final String EACH_PAIR =
      """
      select %s
      from (values %s) as kinds (name), (values %s) as types (name), lateral (
        select date, pounds from entry
        where bank = ?1 and kind = kinds.name and food_type = types.name
          and (kind <> 'donation' or status = 'RECEIVED') and %s) as found
      """;

  private static final String LAST = "date <= ?2 order by date desc limit 1";
  private static final String FIRST = "date >= ?2 order by date limit 1";

  @Override
  public Optional<LocalDate> findLastUpTo(LocalDate day) {
    return find(sql("max(date)", BOTH_KINDS, LAST), day);
  }

  @Override
  public Optional<LocalDate> findFirstFrom(LocalDate day) {
    return find(sql("min(date)", BOTH_KINDS, FIRST), day);
  }

  Optional<LocalDate> findLastDistributionUpTo(LocalDate day) {
    return find(sql("max(date)", DISTRIBUTIONS, LAST), day);
  }

  @Override
  public NavigableMap<Integer, Double> poundsIn(YearMonth month) {
    NavigableMap<Integer, Double> pounds = new TreeMap<>();
    // The offset keeps PostgreSQL from merging the pairs into one scan of the whole ledger.
    Sql.list(
            Tuple.class,
            sql("date, sum(abs(pounds))", BOTH_KINDS, "date between ?2 and ?3 offset 0")
                + "group by date",
            bank,
            month.atDay(1),
            month.atEndOfMonth())
        .forEach(
            row ->
                pounds.put(row.get(0, LocalDate.class).getDayOfMonth(), row.get(1, Double.class)));
    return pounds;
  }

  /** The first day of each month in the range that has a distribution. */
  Stream<LocalDate> monthsWithDistributions(YearMonth first, YearMonth last) {
    String any =
        sql(
            "1",
            DISTRIBUTIONS,
            "date >= cast(months.first as date)"
                + " and date < cast(months.first + interval '1 month' as date)"
                + " order by date limit 1");
    return Sql.list(
        LocalDate.class,
        """
        select cast(months.first as date)
        from generate_series(cast(?2 as timestamp), cast(?3 as timestamp), interval '1 month') as months (first)
        where exists (%s)
        """
            .formatted(any),
        bank,
        first.atDay(1),
        last.atDay(1))
        .stream();
  }

  private Optional<LocalDate> find(String sql, LocalDate day) {
    return Sql.find(LocalDate.class, sql + "having count(*) > 0", bank, day);
  }

  private static String sql(String result, String kinds, String dates) {
    return EACH_PAIR.formatted(result, kinds, TYPES, dates);
  }
}
