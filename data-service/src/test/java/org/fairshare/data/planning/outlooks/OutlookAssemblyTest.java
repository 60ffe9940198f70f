package org.fairshare.data.planning.outlooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.data.planning.months.MadeUpRecords.JULY;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.planning.months.FoodPosition;
import org.fairshare.data.planning.months.MadeUpRecords;
import org.fairshare.data.planning.months.MonthBasis;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.outlook.OutlookWeights;
import org.fairshare.domain.outlook.SupplyMonth;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.Test;

/**
 * Two counties of equal need, whose one agency each usually gets 1,000 lb. July brings 2,000 lb.
 */
class OutlookAssemblyTest {
  private static OutlookAssembly assembly(
      double monthRoom, double laterSupply, SupplyChange... changes) {
    MonthBasis july =
        new MadeUpRecords()
            .county("s", 35, 9_000)
            .county("n", 37, 9_000)
            .branch("main", 35, ", 'capacity': {'dry': 9000}")
            .agency("n1", "n", ", 'peopleServed': 50", 1_000, 1_000, 1_000)
            .agency("s1", "s", ", 'peopleServed': 50", 1_000, 1_000, 1_000)
            .basis(JULY, 2_000);
    Forecast forecast = Forecast.from(Map.of(JULY.minusMonths(1), laterSupply), JULY);
    MonthlyPounds none = new MonthlyPounds(Map.of());
    FoodPosition position =
        new FoodPosition(
            july.scenario(),
            new FoodStore(1, 1e6, 0),
            2_000,
            monthRoom,
            forecast,
            none,
            none,
            july.rule());
    ComingSupply coming =
        new ComingSupply(
            forecast, 2_000, Map.of("donor", 3.0, "other", 1.0), none, month -> Optional.empty());
    return new OutlookAssembly(
        JULY,
        Map.of(FoodType.DRY, OutlookAssembly.Food.underWay(position, coming)),
        List.of(changes));
  }

  private static List<Double> supplyOf(OutlookAssembly assembly) {
    return assembly.problem(OutlookWeights.DEFAULT).months().stream()
        .map(month -> month.supply("dry"))
        .toList();
  }

  @Test
  void theYearIsThisMonthAndElevenOfTheForecast() {
    assertThat(supplyOf(assembly(9_000, 4_000)))
        .hasSize(12)
        .startsWith(2_000.0, 4_000.0)
        .endsWith(4_000.0);
  }

  @Test
  void aSourceThatStopsTakesOnlyItsOwnPartForItsOwnMonths() {
    SupplyChange stop = new SupplyChange(0, "donor", null, JULY.plusMonths(2), 2);

    assertThat(supplyOf(assembly(9_000, 4_000, stop)))
        .startsWith(2_000.0, 4_000.0, 1_000.0, 1_000.0, 4_000.0);
  }

  @Test
  void whatTheBranchesCannotTakeInIsLeftOutAndSaid() {
    OutlookAssembly assembly = assembly(3_000, 4_000);

    assertThat(supplyOf(assembly)).startsWith(2_000.0, 3_000.0);
    assertThat(assembly.workings(List.of()).notes())
        .anyMatch(note -> note.startsWith("The supply leaves out 11,000 lb of dry"));
  }

  @Test
  void aGlutRaisesEachCountyByAStepAndNoMore() {
    OutlookAssembly assembly = assembly(9_000, 4_000);

    List<SupplyMonth> months =
        Projection.ahead(assembly.problem(OutlookWeights.DEFAULT), assembly.positions()).months();

    assertThat(months.get(0).allotted().get("n").get("dry")).isEqualTo(1_000);
    assertThat(months.get(1).allotted().get("n").get("dry")).isEqualTo(1_200);
    assertThat(months.get(11).allotted().get("n").get("dry")).isGreaterThan(1_200);
  }
}
