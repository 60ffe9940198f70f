package org.fairshare.data.records.ledger;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.domain.Figures;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** Sums what came in, what went out and what was written off, month by month. */
@Singleton
public class MonthlyBooks {
  private record Sums(
      String month,
      String foodType,
      @Nullable String county,
      double received,
      double shipped,
      double writtenOff,
      double added,
      boolean isDirect) {}

  // Summed as in LedgerTotals: in whole millionths, and by day first.
  private static final String SUMS =
      """
      select to_char(date, 'YYYY-MM'), food_type, county,
        cast(coalesce(sum(millionths) filter (where kind = 'donation'), 0) / 1000000 as float8),
        cast(coalesce(sum(millionths) filter (where kind = 'distribution'), 0) / 1000000 as float8),
        cast(coalesce(-sum(millionths) filter (where is_loss), 0) / 1000000 as float8),
        cast(coalesce(sum(millionths) filter (where kind = 'adjustment' and not is_loss), 0) / 1000000 as float8),
        is_direct
      from (
        select date, food_type, kind, kind = 'adjustment' and pounds < 0 as is_loss,
          case when kind = 'distribution' then county end as county, coalesce(program = any(?6), false) as is_direct,
          sum(cast(pounds * 1000000 as bigint)) as millionths
        from entry
        where bank = ?1 and kind in ('donation', 'distribution', 'adjustment') and food_type = any(?2)
          and date between ?3 and ?4 and (kind <> 'donation' or status = 'RECEIVED')
          and (program is null or program = any(?5)) and (kind = 'distribution' or (program = any(?6)) is not true)
        group by 1, 2, 3, 4, 5, 6) as days
      group by 1, 2, 3, is_direct
      """;

  private final Programs programs;

  MonthlyBooks(Programs programs) {
    this.programs = programs;
  }

  /** A month or a food type with no entries is left out. */
  public Map<YearMonth, List<MonthBooks.FoodBook>> between(
      String bank, YearMonth first, YearMonth last) {
    // With each type named, the index on the dates serves.
    String[] types = Stream.of(FoodType.values()).map(FoodType::name).toArray(String[]::new);
    List<Program> all = programs.of(bank);
    String[] counted = Pool.counted(all).programs().toArray(String[]::new);
    String[] direct =
        all.stream()
            .filter(program -> program.kind() == ProgramKind.DIRECT)
            .map(Program::id)
            .toArray(String[]::new);
    return Sql.list(
            Sums.class, SUMS, bank, types, first.atDay(1), last.atEndOfMonth(), counted, direct)
        .stream()
        .collect(
            Collectors.groupingBy(
                row -> YearMonth.parse(row.month),
                Collectors.collectingAndThen(
                    Collectors.groupingBy(
                        row -> FoodType.valueOf(row.foodType), TreeMap::new, Collectors.toList()),
                    byType ->
                        byType.entrySet().stream()
                            .map(type -> bookOf(type.getKey(), type.getValue()))
                            .toList())));
  }

  private static MonthBooks.FoodBook bookOf(FoodType type, List<Sums> rows) {
    Function<ToDoubleFunction<Sums>, Double> sum =
        column -> Figures.round(rows.stream().mapToDouble(column).sum(), 2);
    return new MonthBooks.FoodBook(
        type,
        sum.apply(Sums::received),
        byCounty(rows.stream().filter(row -> !row.isDirect)),
        sum.apply(Sums::writtenOff),
        sum.apply(Sums::added),
        byCounty(rows.stream().filter(Sums::isDirect)));
  }

  private static Map<String, Double> byCounty(Stream<Sums> rows) {
    return rows.filter(row -> row.county != null)
        .collect(
            Collectors.toMap(
                row -> requireNonNull(row.county), row -> Figures.round(row.shipped, 2)));
  }
}
