package org.fairshare.data.planning.months;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.data.planning.months.MadeUpRecords.JULY;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.measures.Equity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A made-up year in which 20 counties' agencies take what they are given, with every default. */
class TwelveMonthsTest {
  private static final int COUNTIES = 20;
  private static final double GROWTH = 1.09;
  private static final double[] SEASON = {
    0.92, 0.88, 0.95, 0.97, 0.98, 1, 1, 1, 0.98, 1.03, 1.17, 1.12
  };

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void everyCountyEndsAtItsFairshareAndNobodysMonthJumps(long seed) {
    Random random = new Random(seed);
    MadeUpRecords made = new MadeUpRecords().branch("b", 35, "");
    double usual = 0;
    for (int c = 0; c < COUNTIES; c++) {
      // The counties start from 55% to 155% of what the mean one has had.
      double favor = 0.55 + (double) c / (COUNTIES - 1);
      double demand = 0;
      for (int a = random.nextInt(5, 30); a > 0; a--) {
        double size = 1_000 * Math.exp(random.nextGaussian());
        made.agency(
            c + "-" + a,
            "c" + c,
            ", 'peopleServed': " + Math.round(size / 17 * Math.exp(0.4 * random.nextGaussian())),
            IntStream.range(-12, 0)
                .mapToDouble(month -> favor * size * levelIn(month) * random.nextDouble(0.6, 1.4))
                .toArray());
        demand += 4 * size;
        usual += favor * size;
      }
      made.county("c" + c, 35, Math.rint(demand));
    }

    List<DoubleSummaryStatistics> standings = new ArrayList<>();
    for (int month = 0; month < 12; month++) {
      double supply = Math.rint(usual * levelIn(month));
      MonthBasis basis = made.basis(JULY.plusMonths(month), supply).allotted();
      for (Roster.Agency agency : basis.roster().agencies()) {
        assertThat((double) agency.pounds()).isBetween(agency.floor(), agency.capacity());
        made.ship(agency.id(), JULY.plusMonths(month), agency.pounds());
      }
      Equity equity =
          new Equity(basis.scenario().demandByCounty(), basis.scenario().allotment().pounds());
      assertThat(equity.allPounds()).isEqualTo(supply);
      standings.add(
          basis.scenario().counties().stream()
              .mapToDouble(
                  county -> equity.share(county.id()).orElseThrow() / equity.fairshare(county.id()))
              .summaryStatistics());
    }

    assertThat(standings.get(0).getMin()).isLessThan(0.7);
    assertThat(standings.get(0).getMax()).isGreaterThan(1.05);
    assertThat(standings.get(11).getMin()).isGreaterThan(0.98);
    assertThat(standings.get(11).getMax()).isLessThan(1.02);
  }

  /** Of the month so many after July. */
  private static double levelIn(int month) {
    return Math.pow(GROWTH, month / 12.0) * SEASON[JULY.plusMonths(month).getMonthValue() - 1];
  }
}
