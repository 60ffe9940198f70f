package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Solves the reference rows, and has the independent checker judge the plan. */
@OnItsOwnProcesses
class ReferenceScenariosIT {
  @TempDir Path folder;

  @BeforeAll
  static void needsTheReferenceFiles() {
    Product.shared("scenarios/best-known.csv");
  }

  /** All but the two largest, which are for the benchmark. */
  static Stream<String> rows() throws IOException {
    return Files.readAllLines(Product.shared("scenarios/best-known.csv")).stream()
        .skip(1)
        .filter(row -> !row.contains("southeast") && !row.contains("united-states"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void isValidNearTheBestKnownAndHonestAboutItsBound(String row) throws Exception {
    String[] columns = row.split(",", -1);
    String scenario = Product.shared("scenarios/" + columns[1]).toString();
    List<String> settings =
        Stream.of(columns[2].split(" ", -1)).filter(setting -> !setting.isEmpty()).toList();
    boolean hasBudget = columns[2].contains("transportBudget");
    double gap = hasBudget ? 0.005 : 0.001;
    double bestTotal = Double.parseDouble(columns[3]);
    double scale =
        Double.parseDouble(columns[4]) + (hasBudget ? 1.85 * Double.parseDouble(columns[5]) : 0);

    JsonNode plan = checkedPlan(scenario, settings, gap);

    double total = plan.at("/cost/total").asDouble();
    System.out.printf(
        Locale.US,
        "%s %s: %s in %s s, gap %.3f%%, $%+.2f on the best known%n",
        columns[1],
        columns[2],
        plan.get("status").asText(),
        plan.get("solveSeconds"),
        100 * plan.get("gap").asDouble(),
        total - bestTotal);
    assertThat(total).isLessThanOrEqualTo(bestTotal + Math.max(0.01, gap * scale));
    assertThat(plan.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(plan.get("lowerBound").asDouble()).isLessThanOrEqualTo(bestTotal);
  }

  @ParameterizedTest
  @CsvSource({
    "fbcenc-dry.json, equityCap=0",
    "fbcenc-dry.json, equityCap=0.02",
    "fbcenc-dry.json, collectAll=false",
    "fbcenc-frozen.json, equityCap=0",
    "fbcenc-dry-mid-month.json, equityCap=0",
    "north-carolina-siting.json, equityCap=0"
  })
  void withFullCountiesExemptIsValidProvenAndWastesNextToNothing(String file, String setting)
      throws Exception {
    JsonNode plan =
        checkedPlan(
            Product.shared("scenarios/" + file).toString(),
            List.of(setting, "exemptFullCounties=true"),
            0.001);

    assertThat(plan.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(plan.get("wastedPounds").asDouble())
        .isLessThan(0.001 * plan.get("deliveredPounds").asDouble());
  }

  private JsonNode checkedPlan(String scenario, List<String> settings, double gap)
      throws Exception {
    List<String> solve =
        new ArrayList<>(Product.fairshare("solve", scenario, "--json", "--gap=" + gap));
    settings.forEach(setting -> solve.add("--set=" + setting));
    Product.Exit solved = Product.run(solve);
    Path planFile = Files.writeString(folder.resolve("plan.json"), solved.out());
    List<String> check =
        new ArrayList<>(
            List.of(
                Product.program("python3").toString(),
                Product.shared("tools/check_plan.py").toString(),
                scenario,
                planFile.toString()));
    check.addAll(settings);
    check.add("gap=" + gap);
    Product.Exit checked = Product.run(check);

    assertThat(solved.code()).as(solved.err()).isZero();
    assertThat(checked.code()).as(checked.out() + checked.err()).isZero();
    return Product.JSON.readTree(solved.out());
  }
}
