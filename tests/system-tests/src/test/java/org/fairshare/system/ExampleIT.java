package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FBCENC's December 2016, from its records through Kafka and a solver to its reports. */
@OnTheSharedStack
class ExampleIT {
  private final Bank bank;

  ExampleIT(RunningStack stack) {
    bank = stack.api().bank("fbcenc");
  }

  @ParameterizedTest
  @CsvSource({
    "dry, Harnett, 0.26138, 2414296, 439886, 59428.78",
    "frozen, Orange, 0.13048, 442383, 465474, 19474.88"
  })
  void isPlannedAsInThePaper(
      String foodType,
      String bottleneck,
      double fill,
      double delivered,
      double wasted,
      double transport) {
    JsonNode month = bank.get("/months/2016-12/" + foodType);
    String run = month.get("latestRunId").asText();

    JsonNode plan = bank.get("/runs/" + run + "/plan");
    JsonNode fairshare = bank.get("/reports/runs/" + run + "/fairshare");
    JsonNode cost = bank.get("/reports/runs/" + run + "/cost");

    assertThat(month.get("stale").asBoolean()).isFalse();
    assertThat(plan.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(plan.get("deliveredPounds").asDouble()).isCloseTo(delivered, within(35.0));
    assertThat(plan.get("wastedPounds").asDouble()).isCloseTo(wasted, within(35.0));
    assertThat(fairshare.at("/bottleneck/name").asText()).isEqualTo(bottleneck);
    assertThat(fairshare.get("counties"))
        .hasSize(34)
        .allSatisfy(
            county -> {
              assertThat(county.get("fill").asDouble()).isCloseTo(fill, within(1e-5));
              assertThat(county.get("plannedShare").asDouble())
                  .isCloseTo(county.get("fairshare").asDouble(), within(1e-6));
            });
    assertThat(cost.get("transport").asDouble()).isCloseTo(transport, withinPercentage(0.1));
    assertThat(cost.get("total")).isEqualTo(plan.at("/cost/total"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dry", "frozen"})
  void itsRecordsGiveTheExampleScenario(String foodType) throws IOException {
    JsonNode built = bank.get("/months/2016-12/" + foodType + "/scenario");

    ObjectNode example = Product.example(foodType);
    example.withObjectProperty("parameters").put("collectAll", true);
    Comparator<JsonNode> byValue =
        (a, b) -> a.equals(b) || (a.isNumber() && a.asDouble() == b.asDouble()) ? 0 : 1;
    for (String part :
        List.of("counties", "branches", "nationalSources", "distances", "parameters")) {
      assertThat(built.get(part).equals(byValue, example.get(part))).as(part).isTrue();
    }
  }

  @Test
  void aWhatIfRunLeavesTheMonthAsItWas() {
    JsonNode before = bank.get("/months/2016-12/dry");

    String run =
        bank.startRun(
            "{'month': '2016-12', 'foodType': 'dry', 'parameters': {'equityCap': 0.0527}}");

    assertThat(bank.report(run, "cost").get("wastedPounds").asDouble()).isZero();
    assertThat(bank.get("/months/2016-12/dry")).isEqualTo(before);
  }

  @Test
  void anExportHoldsTheRunsToo() throws IOException {

    String run = bank.get("/months/2016-12/dry").get("latestRunId").asText();

    assertThat(Product.JSON.readTree(Imported.export(bank).get("runs/" + run + "/plan.json")))
        .isEqualTo(bank.get("/runs/" + run + "/plan"));
  }
}
