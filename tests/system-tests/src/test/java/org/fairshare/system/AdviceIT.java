package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** The studies that go past the paper, on FBCENC's dry food at K = 0. */
@OnTheSharedStack
class AdviceIT {
  private final Api api;
  private final Bank bank;

  AdviceIT(RunningStack stack) {
    api = stack.api();
    bank = api.newBank();
  }

  private static JsonNode finish(Bank bank, Object study) {
    return bank.awaitAt(
        "/reports/studies/" + bank.finishStudy(study),
        report -> report.get("complete").asBoolean());
  }

  @Test
  void investmentStartsWithHarnettThenNewHanoverAndItsLeastCapacityEndsTheWaste()
      throws IOException {
    ObjectNode scenario = Product.example("dry");

    JsonNode advice =
        finish(bank, Map.of("kind", "investment", "scenario", scenario, "extraPounds", 10_000))
            .get("investment");

    assertThat(advice.get("steps"))
        .map(step -> step.findValuesAsText("name"))
        .containsExactly(List.of("Harnett"), List.of("Harnett", "New Hanover"));
    assertThat(advice.at("/total/extraPounds").asDouble()).isBetween(9_998.0, 10_000.0);
    // Harnett's 1,863 lb lift all 9.24 million lb of need by 0.575 points.
    assertThat(advice.at("/steps/0/gainedPounds").asDouble()).isCloseTo(53_000, within(200.0));
    assertThat(advice.at("/steps/0/gainedDollars").asDouble())
        .isCloseTo(1.85 * 53_000, within(1_000.0));
    assertThat(advice.at("/endOfWaste/wastedPounds").asDouble()).isZero();

    Map<String, Double> extra = new HashMap<>();
    advice
        .at("/endOfWaste/additions")
        .forEach(place -> extra.put(place.get("id").asText(), place.get("pounds").asDouble()));
    for (JsonNode county : scenario.get("counties")) {
      ((ObjectNode) county)
          .put(
              "capacity",
              county.get("capacity").asDouble()
                  + extra.getOrDefault(county.get("id").asText(), 0.0));
    }
    assertThat(extra).hasSize(3);
    assertThat(
            bank.report(bank.startRun(Map.of("scenario", scenario)), "cost")
                .get("wastedPounds")
                .asDouble())
        .isZero();
  }

  @Test
  void leavingFoodBehindSavesTransportAndABudgetLimitsDeliveries() throws IOException {
    JsonNode dry = Product.example("dry");
    JsonNode report =
        finish(bank, Map.of("kind", "budget", "scenario", dry, "budgets", List.of(0)));
    // A gap ends these solves, since what a time limit gives depends on how busy the machine is.
    JsonNode limited =
        finish(
            bank,
            Map.of(
                "kind", "budget", "scenario", dry, "budgets", List.of(3_000, 8_000), "gap", 0.03));

    assertThat(report.at("/hauling/transportCollectingAll").asDouble())
        .isCloseTo(59_429, within(60.0));
    assertThat(report.at("/hauling/transportLeavingBehind").asDouble())
        .isCloseTo(12_696, within(13.0));
    assertThat(report.at("/hauling/deliveredPoundsChange").asDouble()).isCloseTo(0, within(0.5));
    assertThat(limited.at("/points/1/transport").asDouble()).isBetween(7_000.0, 8_000.0);
    assertThat(limited.get("points").findValues("deliveredPounds").subList(0, 3))
        .map(JsonNode::asInt)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aBudgetTooSmallToCollectEverythingIsToldTheLeast() throws IOException {
    String run =
        bank.startRun(
            Map.of(
                "scenario",
                Product.example("dry"),
                "parameters",
                Map.of("transportBudget", 30_000)));

    assertThat(bank.awaitRun(run, "SUCCEEDED").get("reason").asText())
        .contains("Raise the budget to $52,");
    assertThat(bank.get("/runs/" + run + "/plan").get("leastBudget").asDouble())
        .isBetween(52_864.0, 52_920.0);
  }

  @Test
  void uncertainSupplyIsDrawnFromHistoryOrElseFromAStatedSpread() {
    Bank small = SmallBank.planned(api).bank();
    String study = "{'kind': 'uncertainty', 'equityCaps': [0, 0.2], " + SmallBank.JUNE;
    assertThat(small.post(422, "/studies", study + "}").findValuesAsText("field"))
        .containsExactly("spread");

    Function<Integer, JsonNode> drawn =
        seed ->
            finish(small, study + ", 'spread': 0.3, 'draws': 3, 'seed': " + seed + "}")
                .get("uncertainty");
    assertThat(drawn.apply(7)).isEqualTo(drawn.apply(7)).isNotEqualTo(drawn.apply(8));

    List<Integer> pounds = List.of(400, 800, 1_200, 1_600, 2_000, 2_400);
    for (int i = 0; i < pounds.size(); i++) {
      small.post(
          201,
          "/donations",
          Map.of(
              "date",
              "2019-0" + (i + 1) + "-15",
              "county",
              "37183",
              "foodType",
              "dry",
              "pounds",
              pounds.get(i)));
    }
    JsonNode history = finish(small, study + "}").get("uncertainty");

    // The counties take 800 lb at K = 0 and 1,000 lb at K = 0.2. The branch takes 2,000 lb.
    assertThat(history.get("chanceOfNotFitting").asDouble()).isEqualTo(1.0 / 6);
    assertThat(history.get("caps"))
        .extracting(
            cap -> cap.at("/wastedPounds/median").asInt(),
            cap -> cap.at("/wastedPounds/most").asInt(),
            cap -> cap.at("/lowestFill/most").asDouble())
        .containsExactly(tuple(600, 1_600, 0.2), tuple(400, 1_400, 0.2));
  }
}
