package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** A food bank plans by one measure of need, and knows which. */
@OnTheSharedStack
class NeedMeasureIT {
  private static final String POVERTY =
      "FIPS,Year,People in Poverty\n37063,2019,100\n37183,2019,100\n";
  private static final String FOOD_INSECURITY =
      "FIPS,Year,Food-Insecure People\n37063,2019,100\n37183,2019,300\n";

  private final Bank bank;

  NeedMeasureIT(RunningStack stack) {
    bank = stack.api().newBank();
    bank.upload(200, "counties", "FIPS,Dry Capacity\n37063,9000\n37183,9000\n");
    bank.upload(200, "branches", "Id,County,Operating Cost,Dry Capacity\nral,Wake,10,9000\n");
    bank.upload(200, "donations", "Date,County,Food Type,Pounds\n2020-06-01,Wake,dry,1200\n");
  }

  private String wakesDemand() {
    return bank.get("/months/2020-06/dry/figures").at("/counties/1/demand/explanation").asText();
  }

  private void choose(String measure) {
    bank.put(
        200,
        "/settings",
        "{'version': %s, 'needMeasure': %s}"
            .formatted(bank.get("/settings").get("version"), measure));
  }

  @Test
  void aSecondMeasureChangesNothingUntilItIsChosen() {
    bank.upload(200, "poverty", POVERTY);
    JsonNode report = bank.upload(200, "poverty", FOOD_INSECURITY);

    assertThat(report.get("notes").toString())
        .contains("worked out from people in poverty", "needMeasure to foodInsecurity");
    assertThat(wakesDemand()).startsWith("100 people in poverty");

    choose("'foodInsecurity'");
    assertThat(wakesDemand()).startsWith("300 food-insecure people");

    choose("null");
    assertThat(wakesDemand()).startsWith("100 people in poverty");
  }

  @Test
  void foodInsecurityStaysInUseWhenPovertyIsImportedLater() {
    bank.upload(200, "need", FOOD_INSECURITY);
    JsonNode preview = bank.upload(200, "need", POVERTY, "dryRun=true");
    assertThat(bank.get("/settings").hasNonNull("needMeasure")).isFalse();

    JsonNode report = bank.upload(200, "need", POVERTY);

    assertThat(report.get("notes")).isEqualTo(preview.get("notes"));
    assertThat(report.get("notes").toString()).contains("worked out from food-insecure people");
    assertThat(wakesDemand()).startsWith("300 food-insecure people");

    choose("'poverty'");
    bank.undo(200, report);
    assertThat(bank.get("/counties/37183").get("poverty")).isEmpty();
  }

  @Test
  void foodInsecurityStaysInUseWhenOneCountyIsGivenAPovertyCount() {
    bank.upload(200, "need", FOOD_INSECURITY);

    bank.post(201, "/counties", "{'id': '37135', 'poverty': {'2019': 7}, 'capacity': {'dry': 1}}");

    assertThat(bank.get("/settings").get("needMeasure").asText()).isEqualTo("foodInsecurity");
    assertThat(bank.get("/months/2020-06/dry").get("problems"))
        .singleElement()
        .asString()
        .contains("Orange", "no count of food-insecure people", "chosen in the settings");
  }

  @Test
  void aChangeThatLeavesTheCountsOutKeepsThemAndAnUndoRemovesThem() {
    JsonNode report = bank.upload(200, "need", FOOD_INSECURITY);
    ObjectNode wake = (ObjectNode) bank.get("/counties/37183");
    wake.remove("foodInsecurity");

    assertThat(bank.put(200, "/counties/37183", wake).at("/foodInsecurity/2019").asInt())
        .isEqualTo(300);

    bank.undo(200, report);
    assertThat(wakesDemand()).contains("no count of people in poverty or of food-insecure people");
  }

  @Test
  void anUnknownMeasureIsRefused() {
    assertThat(bank.put(422, "/settings", "{'version': 1, 'needMeasure': 'hunger'}").toString())
        .contains("hunger", "poverty, foodInsecurity");
  }

  @Test
  void reportsCallEachMeasureByItsName() throws IOException {
    bank.upload(200, "need", POVERTY);
    bank.upload(200, "need", FOOD_INSECURITY);
    choose("'foodInsecurity'");
    bank.upload(200, "distributions", "Date,County,Food Type,Pounds\n2020-05-01,Wake,dry,10\n");
    String run = bank.startRun("{'month': '2020-06', 'foodType': 'dry'}");
    bank.awaitAt("/reports/months/2020-06", month -> month.hasNonNull("totals"));

    JsonNode report = bank.report(run, "fairshare");
    JsonNode wake = report.at("/counties/1");
    double pounds = wake.get("plannedPounds").asDouble();
    assertThat(pounds).isPositive();
    assertThat(report.get("needMeasure").asText()).isEqualTo("foodInsecurity");
    assertThat(wake.get("peopleInPoverty").asInt()).isEqualTo(100);
    assertThat(wake.get("foodInsecurePeople").asInt()).isEqualTo(300);
    assertThat(wake.get("poundsPerPerson").asDouble()).isCloseTo(pounds / 100, within(0.01));
    assertThat(wake.get("poundsPerFoodInsecurePerson").asDouble())
        .isCloseTo(pounds / 300, within(0.01));
    assertThat(bank.get("/reports/history/shares").at("/counties/1/fairshare").asDouble())
        .isCloseTo(0.75, within(0.001));
    assertThat(bank.request().get("/reports/runs/" + run + "/fairshare?format=csv").asString())
        .contains(
            "People in poverty", "Food-insecure people,Planned for each food-insecure person");
    try (PDDocument board =
        Loader.loadPDF(bank.request().get("/reports/months/2020-06/board").asByteArray())) {
      assertThat(new PDFTextStripper().getText(board))
          .containsIgnoringWhitespaces("Per food-insecure person")
          .doesNotContain("poverty");
    }
  }
}
