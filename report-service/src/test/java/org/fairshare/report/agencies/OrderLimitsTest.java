package org.fairshare.report.agencies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.report.Paper;
import org.fairshare.report.Printed;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.history.AgencyHistoryReport;
import org.fairshare.report.history.Span;
import org.junit.jupiter.api.Test;

/** {@link Paper}'s plan sends county a 40 lb and county b 60 lb. */
class OrderLimitsTest {
  private static Roster.Agency agency(String id, String county, double people) {
    return Roster.Agency.of(
        id, id.toUpperCase(Locale.ROOT), county, people, Roster.WeightBasis.PEOPLE_SERVED, null);
  }

  private static Bank planned(Roster.Agency... agencies) {
    return paperWith(agencies).bank();
  }

  private static Paper paperWith(Roster.Agency... agencies) {
    Fact.RunSolved plain = Paper.usualRun();
    Fact.RunSolved run =
        new Fact.RunSolved(
            "bank", plain.runId(), plain.period(), plain.scenario(), plain.plan(), true, null);
    return new Paper()
        .planned(run)
        .add(new Fact.RosterFrozen("bank", run.runId(), new Roster(List.of(agencies))));
  }

  private static Map<String, Long> limitsOf(Bank bank) {
    return MonthAllocation.limitsIn(bank, new Period(Paper.JUNE, FoodType.DRY));
  }

  @Test
  void aCountysPoundsFollowThePeopleServed() {
    assertThat(limitsOf(planned(agency("x", "a", 30), agency("y", "a", 10), agency("z", "b", 1))))
        .isEqualTo(Map.of("x", 30L, "y", 10L, "z", 60L));
  }

  @Test
  void whatAFullAgencyCannotTakeGoesToTheOthers() {
    Bank bank = planned(agency("x", "a", 30).within(null, 12.0, false), agency("y", "a", 10));

    assertThat(limitsOf(bank)).isEqualTo(Map.of("x", 12L, "y", 28L));
    assertThat(MonthAllocation.of(bank, Paper.JUNE).agencies())
        .extracting(MonthAllocation.AgencyMonth::full)
        .containsExactly(List.of(FoodType.DRY), List.of());
  }

  @Test
  void wholePoundsAddUpToTheCountys() {
    assertThat(
            limitsOf(planned(agency("x", "a", 1), agency("y", "a", 1), agency("z", "a", 1)))
                .values())
        .containsExactlyInAnyOrder(14L, 13L, 13L);
  }

  @Test
  void anAgencyOutsideThePlansCountiesIsListedAndGetsNothing() {
    Bank bank = planned(agency("x", "a", 5), agency("far", "elsewhere", 500));

    assertThat(limitsOf(bank)).isEqualTo(Map.of("x", 40L));
    assertThat(MonthAllocation.of(bank, Paper.JUNE).outside())
        .extracting("id")
        .containsExactly("far");
  }

  @Test
  void aStatementGivesItsAgencysPoundsAndNoOthers() throws IOException {
    Bank bank = planned(agency("oak", "a", 33), agency("elm", "a", 7));

    String text =
        Printed.textOf(
            new Statements("oak", null)
                .print(bank, Paper.JUNE, PlanAllocation.standingFor(bank, Paper.JUNE)));

    assertThat(text).contains("OAK", "33 lb").doesNotContain("ELM");
  }

  private static Paper havingHad(Paper paper, double toA, Map<String, Double> byAgency) {
    byAgency
        .keySet()
        .forEach(id -> paper.add(new Fact.AgencyDescribed("bank", id, 1, id, "a", null, true)));
    return paper
        .distributed(Paper.JUNE, FoodType.DRY, toA, 0)
        .add(
            new Fact.AgencyDistributionsTotalled(
                "bank", new Period(Paper.JUNE, FoodType.DRY), 1, byAgency, Map.of()));
  }

  @Test
  void whatIsStillToComeFollowsTheLedgerAndTheLimitDoesNot() throws IOException {
    Bank bank =
        havingHad(
                paperWith(agency("oak", "a", 33), agency("elm", "a", 7)),
                21,
                Map.of("oak", 12.0, "elm", 9.0))
            .bank();

    MonthAllocation month = MonthAllocation.of(bank, Paper.JUNE);
    assertThat(month.agencies())
        .extracting(
            agency ->
                List.of(
                    agency.limit().get(FoodType.DRY),
                    agency.had().get(FoodType.DRY),
                    agency.pounds().get(FoodType.DRY)))
        .containsExactly(List.of(7L, 9L, 0L), List.of(33L, 12L, 21L));
    assertThat(month.notes()).noneMatch(note -> note.contains("name no agency"));
    assertThat(
            Printed.textOf(
                new Statements("oak", null)
                    .print(bank, Paper.JUNE, PlanAllocation.standingFor(bank, Paper.JUNE))))
        .contains(
            "21 lb Dry, still to come",
            "Your pounds 33 You have had this month 12 Still to come 21");
  }

  @Test
  void theYearSetsShipmentsOnlyAgainstAPlanThatDidNotFollowThem() {
    Scenario whole = Paper.usualRun().scenario();
    Scenario midMonth =
        whole.with(
            whole.counties().stream().map(county -> county.withAlreadyDelivered(12)).toList(),
            whole.branches());
    Fact.RunSolved run =
        new Fact.RunSolved(
            "bank",
            UUID.randomUUID(),
            new Period(Paper.JUNE, FoodType.DRY),
            midMonth,
            Paper.usualRun().plan(),
            true,
            null);
    Function<Paper, Double> planned =
        paper -> {
          paper.add(
              new Fact.RosterFrozen(
                  "bank", run.runId(), new Roster(List.of(agency("oak", "a", 1).havingHad(12)))));
          return AgencyHistoryReport.of(
                  havingHad(paper, 12, Map.of("oak", 12.0)).bank(), Span.yearTo(Paper.JUNE, null))
              .agencies()
              .get(0)
              .planned();
        };

    assertThat(planned.apply(new Paper().planned(run))).isNull();
    assertThat(planned.apply(new Paper().approved(run))).isEqualTo(52);
  }

  @Test
  void shipmentsThatNameOnlyACountyArePointedOut() {
    Bank bank = havingHad(paperWith(agency("oak", "a", 1)), 27, Map.of("oak", 12.0)).bank();

    assertThat(MonthAllocation.of(bank, Paper.JUNE).notes())
        .anyMatch(
            note ->
                note.startsWith(
                    "Shipments that name no agency have brought 15 lb of dry food to A."));
  }
}
