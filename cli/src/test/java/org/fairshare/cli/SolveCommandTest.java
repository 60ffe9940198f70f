package org.fairshare.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final String DRY = "../examples/fbcenc-dry.json";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  private int solve(String... arguments) {
    out.getBuffer().setLength(0);
    return Fairshare.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.concat(Stream.of("solve"), Stream.of(arguments)).toArray(String[]::new));
  }

  private Plan planOf(String file, String setting) {
    assertThat(solve(file, "--json", "--set", setting)).isZero();
    return Json.read(out.toString(), Plan.class);
  }

  private String dryWith(String from, String to) throws IOException {
    return Files.writeString(
            folder.resolve("scenario.json"), Files.readString(Path.of(DRY)).replaceAll(from, to))
        .toString();
  }

  @Test
  void summarizesThePlan() {
    assertThat(solve(DRY)).isZero();

    assertThat(out.toString())
        .contains("OPTIMAL", "26.138% to 26.138%", "Bottleneck: Harnett")
        .containsPattern("Planned for the month +2,414,296 lb")
        .containsPattern("Wasted +439,886 lb")
        .containsOnlyOnce("gap")
        .contains("Largest allowed gap between counties: 0 points")
        .doesNotContain("Delivered");
    assertThat(err.toString()).contains("could save at most").doesNotContain("gap");
  }

  @Test
  void keepsMoneySpentApartFromTheValueOfFoodLost() {
    Cost cost = planOf(DRY, "equityCap=0").cost();

    assertThat(solve(DRY)).isZero();

    assertThat(out.toString().replaceAll(" +", " "))
        .contains(
            "Money spent " + Figures.dollars(cost.operating() + cost.transport()),
            "Value of food lost " + Figures.dollars(cost.waste()))
        .doesNotContain(Figures.dollars(cost.total()));
  }

  @Test
  void dryWasteEndsAtTheEquityCapThatThePaperGives() {
    assertThat(planOf(DRY, "equityCap=0.052").wastedPounds()).isGreaterThan(1_000);
    assertThat(planOf(DRY, "equityCap=0.0527").wastedPounds()).isZero();
  }

  @Test
  void exemptingFullCountiesEndsTheWasteWithNoGapBetweenTheOthers() {
    assertThat(solve(DRY, "--set", "exemptFullCounties=true")).isZero();

    assertThat(out.toString())
        .contains("OPTIMAL", "31.408% to 31.408%, full counties aside")
        .containsPattern("Wasted +0 lb")
        .containsPattern("Harnett .* 26.138% full")
        .doesNotContain("Bottleneck");
  }

  @Test
  void directShippingSavesAThirdOverARaleighHub() {
    double hub = planOf(DRY, "hub=raleigh").cost().transport();
    double direct = planOf(DRY, "hub=").cost().transport();

    assertThat((hub - direct) / hub).isCloseTo(0.317, within(0.001));
  }

  @Test
  void worksWhenNoCountyHasDemand() throws IOException {
    Plan plan = planOf(dryWith("\"demand\": \\d+", "\"demand\": 0"), "equityCap=0");

    assertThat(plan.wastedPounds()).isEqualTo(2_854_182);
    assertThat(solve(folder.resolve("scenario.json").toString())).isZero();
  }

  @Test
  void exitsWith3WhenTheSupplyDoesNotFit() throws IOException {
    assertThat(solve(dryWith("371044", "2000000"))).isEqualTo(3);

    assertThat(out.toString()).contains("INFEASIBLE", "680,844 lb do not fit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--threads=1"})
  void exitsWith4WhenTimeRunsOutWithNeitherAPlanNorAProof(String option) {
    assertThat(solve(DRY, "--json", "--set", "transportBudget=1")).isEqualTo(3);
    String enough = "transportBudget=" + Json.read(out.toString(), Plan.class).leastBudget();

    assertThat(solve(DRY, option, "--set", enough, "--time-limit", "0.001")).isEqualTo(4);

    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).contains("Raise the time limit").doesNotContain("Exception");
  }

  @Test
  void listsTheProblemsOfFileAndOptionsTogether() throws IOException {
    String file = dryWith("\"demand\": 276513", "\"demand\": -5, \"\\\\u001b[2J\": 1");

    assertThat(
            solve(
                file,
                "--set",
                "equitycap=0.1",
                "--set",
                "truckCapacity=big",
                "--set",
                "oops",
                "--gap",
                "NaN",
                "--threads",
                "0"))
        .isEqualTo(2);

    assertThat(out.toString()).isEmpty();
    assertThat(err.toString())
        .contains(
            "7 problems",
            "counties[0].demand (-5) is negative",
            "Did you mean \"equityCap\"?",
            "--set.truckCapacity (big) is not a number",
            "--set.oops has no value",
            "--gap (NaN)",
            "--threads (0)")
        .doesNotContain("\u001b", "Exception");
  }

  @Test
  void namesAFileThatIsNotThere() {
    assertThat(solve("nowhere.json")).isEqualTo(2);

    assertThat(err.toString()).contains("nowhere.json", "does not exist");
  }

  @Test
  void saysWhereASpreadsheetGoes() {
    assertThat(solve("../examples/made-up/ledger.csv")).isEqualTo(2);

    assertThat(err.toString()).contains("is a spreadsheet", "Import it");
  }
}
