package org.fairshare.report.scorecard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.measures.Need;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.Paper;
import org.junit.jupiter.api.Test;

/**
 * In {@link Paper}, a meal is 2 lb. County a has 20 people in poverty until 2021, and here b has
 * 10.
 */
class ScorecardTest {
  private final Paper paper =
      new Paper()
          .inJuly()
          .add(
              new Fact.CountyDescribed(
                  "bank", "b", 2, "B", new Need(Map.of(2019, 10L), Map.of(), Map.of())))
          .add(
              new Fact.ProgramsDescribed(
                  "bank",
                  1,
                  List.of(
                      program("tefap", ProgramKind.RESTRICTED, true),
                      program("rescue", ProgramKind.DIRECT, true),
                      program("diapers", ProgramKind.EXCLUDED, true),
                      program("grant", ProgramKind.RESTRICTED, false))));

  private static Program program(String id, ProgramKind kind, boolean counts) {
    return new Program(id, id, kind, counts, Map.of());
  }

  private Scorecard after(int months, Double target) {
    for (int ago = -1; ago < months; ago++) {
      paper.add(
          new Fact.DistributionsTotalled(
              "bank",
              new Period(Paper.JUNE.minusMonths(ago), FoodType.DRY),
              1,
              Map.of("a", 60.0, "b", 20.0),
              Map.of(
                  "tefap",
                  Map.of("a", 30.0),
                  "rescue",
                  Map.of("a", 10.0),
                  "diapers",
                  Map.of("b", 99.0),
                  "grant",
                  Map.of("b", 99.0))));
    }
    return Scorecard.upTo(paper.bank(target), Paper.JUNE.plusMonths(1), Optional.empty())
        .orElseThrow();
  }

  @Test
  void itCountsAllFoodOfTheLastTwelveWholeMonthsAgainstTheMean() {
    Scorecard card = after(15, null);

    assertThat(card.to()).isEqualTo(Paper.JUNE);
    assertThat(card.counties())
        .extracting("id", "pounds", "meals", "mealsPerPerson", "poundsShort")
        .containsExactly(
            tuple("b", 240.0, 120.0, 12.0, 240.0),
            tuple("a", 1_200.0, 600.0, 30.0, 0.0),
            tuple("c", 0.0, 0.0, null, 0.0));
    assertThat(card.counties().get(1).byProgram())
        .isEqualTo(Map.of("tefap", 360.0, "rescue", 120.0));
    assertThat(card.counties().get(1).quarters())
        .extracting("mealsPerPerson")
        .containsExactly(7.5, 7.5, 7.5, 7.5);
    assertThat(card.trend()).extracting("mealsPerPerson").containsExactly(6.0, 6.0, 6.0, 6.0, 6.0);
    assertThat(card.sentences())
        .containsExactly(
            "In the twelve months to June 2020, each person in poverty got 24 meals.",
            "1 county lacks 240 lb to reach that. B has least, with 12.");
  }

  @Test
  void aTargetIsScaledToTheMonthsOnRecord() {
    Scorecard card = after(6, 40.0);

    assertThat(card.goal()).isEqualTo(20);
    assertThat(card.counties()).extracting("poundsShort").containsExactly(280.0, 200.0, 0.0);
  }
}
