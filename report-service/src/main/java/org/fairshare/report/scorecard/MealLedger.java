package org.fairshare.report.scorecard;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.months.MonthPhase;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.history.Span;
import org.jspecify.annotations.Nullable;

/** The pounds that count for each of a food bank's counties, month by month. */
final class MealLedger {
  private final Bank bank;
  private final Map<YearMonth, List<SplitPounds>> real = new HashMap<>();
  private final NavigableMap<YearMonth, Tally> counted = new TreeMap<>();

  MealLedger(Bank bank) {
    this.bank = bank;
    Pool pool = Pool.counted(bank.programs());
    for (Fact.DistributionsTotalled totals : bank.allActuals()) {
      YearMonth month = totals.period().month();
      real.computeIfAbsent(month, unused -> new ArrayList<>()).add(totals.pounds());
      totals.pounds().of(pool).forEach(counted.computeIfAbsent(month, unused -> new Tally())::add);
    }
  }

  /** The newest month up to this one that is over and wholly on record. */
  Optional<YearMonth> lastWholeMonthUpTo(YearMonth month) {
    return counted.headMap(month, true).descendingKeySet().stream()
        .filter(
            each -> bank.booksOf(each).phase() == MonthPhase.ENDED && !bank.booksOf(each).partial())
        .findFirst();
  }

  int monthsWithData(Span span) {
    return in(span).size();
  }

  double pounds(String county, Span span) {
    return Figures.round(in(span).stream().mapToDouble(month -> month.of(county)).sum(), 2);
  }

  /** By county, and then by the id of each program that counts and is not shared. */
  Map<String, Map<String, Double>> byProgram(Span span) {
    Map<String, Map<String, Double>> pounds = new HashMap<>();
    for (Program program : bank.programs()) {
      if (program.counts() && program.kind() != ProgramKind.SHARED) {
        span.months().stream()
            .flatMap(month -> real.getOrDefault(month, List.of()).stream())
            .forEach(
                split ->
                    split
                        .of(Pool.of(program.id()))
                        .forEach(
                            (county, part) ->
                                pounds
                                    .computeIfAbsent(county, unused -> new TreeMap<>())
                                    .merge(
                                        program.id(),
                                        part,
                                        (one, other) -> Figures.round(one + other, 2))));
      }
    }
    return pounds;
  }

  /** By county, for those that have a count. It is the one that held in the month's year. */
  Map<String, Long> peopleIn(YearMonth month) {
    NeedMeasure measure = bank.needMeasure();
    Map<String, Long> people = new TreeMap<>();
    bank.counties()
        .keySet()
        .forEach(
            id ->
                bank.people(measure, id, month)
                    .filter(count -> count > 0)
                    .ifPresent(count -> people.put(id, count)));
    return people;
  }

  @Nullable Double mealsEach(double pounds, @Nullable Long people) {
    return people == null || people == 0
        ? null
        : Figures.round(pounds / bank.poundsPerMeal() / (double) people, 4);
  }

  private Collection<Tally> in(Span span) {
    return counted.subMap(span.first(), true, span.last(), true).values();
  }
}
