package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Map;
import org.fairshare.system.harness.ApiDocument;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parameter and setting {@code exemptFullCounties}, through the services. */
@OnTheSharedStack
class FullCountiesIT {
  private static final Map<String, Boolean> EXEMPT = Map.of("exemptFullCounties", true);

  private final Api api;

  FullCountiesIT(RunningStack stack) {
    api = stack.api();
  }

  @ParameterizedTest
  @CsvSource({"dry, false", "frozen, false", "frozen, true"})
  void theSavingThatTheWhyReportOffersIsWhatASolveSaves(String foodType, boolean oneCountyHasNoRoom)
      throws IOException {
    Bank bank = api.newBank();
    ObjectNode scenario = Product.example(foodType);
    if (oneCountyHasNoRoom) {
      ((ObjectNode) scenario.at("/counties/0")).put("capacity", 0);
    }
    String level = bank.startRun(Map.of("scenario", scenario));
    String exempt =
        bank.startRun(Map.of("scenario", scenario, "parameters", EXEMPT, "timeLimitSeconds", 10));

    JsonNode offer = bank.report(level, "why").get("exemption");
    double saved = wasteOf(bank, level) - wasteOf(bank, exempt);

    assertThat(saved).isGreaterThan(400_000);
    assertThat(offer.get("savedPounds").asDouble()).isCloseTo(saved, within(0.001 * saved));
    assertThat(offer.get("dependsOnHauling").asBoolean()).isFalse();
    assertThat(bank.report(exempt, "why").get("exemption").isNull()).isTrue();
  }

  @Test
  void theSettingIsImportedPlansTheMonthAndCanBeTurnedOffAgain() {
    SmallBank small = SmallBank.planned(api);
    Bank bank = small.bank();

    bank.upload(200, "settings", "Setting,Value\nparameters.exemptFullCounties,TRUE");
    String run = bank.startRun("{" + SmallBank.JUNE + "}");

    assertThat(wasteOf(bank, run)).isZero();
    assertThat(bank.report(run, "fairshare").get("exemptCounties"))
        .map(JsonNode::asText)
        .containsExactly("37063");

    bank.upload(200, "settings", "Setting,Value\nparameters.exemptFullCounties,false");

    assertThat(bank.get("/months/2020-06/dry/scenario").get("parameters"))
        .isEqualTo(bank.get("/runs/" + small.run() + "/scenario").get("parameters"));
  }

  @Test
  void aFrontierHasItsKneeAtZeroAndNoCountyNeedsCapacityToEndTheWaste() {
    Bank bank = SmallBank.planned(api).bank();

    JsonNode frontier = study(bank, "'kind': 'frontier', 'equityCaps': [0.1]");
    JsonNode investment = study(bank, "'kind': 'investment'").get("investment");

    assertThat(frontier.get("exemptFullCounties").asBoolean()).isTrue();
    assertThat(frontier.required("knee").asDouble()).isZero();
    assertThat(frontier.get("points").findValues("wastedPounds"))
        .map(JsonNode::asDouble)
        .containsExactly(0.0, 0.0);
    assertThat(investment.required("endOfWaste").required("additions")).isEmpty();
  }

  @Test
  void theApiDocumentHasTheParameterAndNoCallerNeedsToSendIt() {
    JsonNode schema = ApiDocument.of(api).json().requiredAt("/components/schemas/Parameters");

    assertThat(schema.at("/properties/exemptFullCounties/type").asText()).isEqualTo("boolean");
    assertThat(schema.path("required")).map(JsonNode::asText).doesNotContain("exemptFullCounties");
  }

  private static double wasteOf(Bank bank, String run) {
    return bank.report(run, "cost").required("wastedPounds").asDouble();
  }

  private static JsonNode study(Bank bank, String fields) {
    String study =
        bank.finishStudy(
            "{" + fields + ", 'parameters': {'exemptFullCounties': true}, " + SmallBank.JUNE + "}");
    return bank.awaitAt("/reports/studies/" + study, report -> report.get("complete").asBoolean());
  }
}
