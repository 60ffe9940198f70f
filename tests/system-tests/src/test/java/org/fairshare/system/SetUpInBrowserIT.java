package org.fairshare.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetUpInBrowserIT extends BrowserTest {
  /** Made up. Its weight column and its storage type are not ones that Fairshare knows. */
  private static final String LEDGER =
      """
      Posting Date,Entry Type,County,Branch,Storage Type,Heft
      2020-03-15,Shipment,Wake,Main Street,SHELF A,900
      2020-03-15,Shipment,Durham,Main Street,SHELF A,600
      2020-04-15,Shipment,Wake,Main Street,SHELF A,900
      2020-04-15,Shipment,Durham,Main Street,SHELF A,600
      2020-05-15,Shipment,Wake,Main Street,SHELF A,900
      2020-05-15,Shipment,Durham,Main Street,SHELF A,600
      2020-06-02,Receipt,Wake,Main Street,SHELF A,1000
      """;

  @Test
  void aNewFoodBankGoesFromFilesToItsFirstPlan() {
    visitor.open("/banks");
    visitor.field("Name").fill("<i>Made-up</i> Pantry");
    visitor.checkScreen("banks");
    visitor.press("Add and set up");

    visitor.sees("Set-up");
    visitor.checkScreen("setup");
    visitor.bring(
        Map.of(
            "export.csv", LEDGER.getBytes(UTF_8),
            "gap.csv",
                "FIPS,# of Food Insecure Persons in 2019\n37183,100\n37063,100\n".getBytes(UTF_8)));

    visitor.choose("State", "North Carolina");
    visitor.page().locator("[data-place='37183']").click();
    visitor.field("Durham").check();
    visitor.checkScreen("setup-counties");
    visitor.press("Add 2 counties and go on");

    visitor.sees("Demand is worked out from food-insecure people");
    visitor.checkScreen("setup-need");
    visitor.sees("Add each of your warehouses", "It is read once you have added your branches");

    visitor.press("Add a branch");
    visitor.choose("Place it in the middle of", "Wake");
    visitor.field("Name").fill("Main Street");
    visitor.field("Operating cost").fill("500");
    visitor.checkScreen("setup-branch");
    visitor.press("Save");
    visitor.seesRow("Main Street", "$500");

    visitor.sees("has no column for Pounds", "Import gap.csv");
    visitor.choose("“Heft”", "Pounds");
    visitor.seesRow("2, 3, 4, 5 and more", "Storage Type", "“SHELF A” is not a known food type");
    visitor.checkScreen("setup-questions");
    visitor.choose("Which food type is this", "Dry");
    visitor.sees("Import the 2 files that are ready");
    visitor.checkScreen("setup-preview");
    visitor.press("Import the 2 files that are ready");
    visitor.sees("7 added", "Plans go by food-insecure people");

    visitor.press("Next: get a plan");
    visitor.press("Plan the month");
    visitor.sees("all 1,000 lb can be delivered");
    visitor.press("We don’t plan frozen food");
    PlaywrightAssertions.assertThat(visitor.page().locator("h2:text-is('Frozen')")).hasCount(0);
    visitor.checkScreen("setup-plan");
    assertThat(visitor.page().locator("i:has-text('Made-up')").count()).isZero();
  }

  @Test
  void aFileThatCannotBeReadIsPutAsideAndImportedBranchesAreNotAskedFor() {
    Bank bank = api.newBank();
    bank.upload(200, "counties", "FIPS\n37063\n37183\n");
    visitor.open("/banks/" + bank.id() + "/setup");
    visitor.bring(
        Map.of(
            "scan.pdf", "%PDF-1.7\n\0\0".getBytes(UTF_8),
            "one.csv", LEDGER.getBytes(UTF_8),
            "two.csv",
                "Id,Name,County,Operating Cost\nmain,Main Street,Wake,500\n".getBytes(UTF_8)));

    visitor.sees("Its headers do not tell", "It is read once you have imported two.csv");
    visitor.choose("What scan.pdf holds", "Counties");
    visitor.press("Put aside scan.pdf");
    visitor.press("Import two.csv");

    visitor.sees("has no column for Pounds");
    assertThat(visitor.page().locator("main").innerText()).doesNotContain("your warehouses");
    visitor.wasRefused(400);
  }

  @Test
  void filesThatDoNotDependOnEachOtherAskTheirQuestionsTogether() {
    Bank bank = Triangle.bank(api);
    visitor.open("/banks/" + bank.id() + "/setup");
    String headers = "Date,County,Food Type,Pounds\n";
    visitor.bring(
        Map.of(
            "donations.csv", (headers + "2020-06-20,Wake,SHELF A,70\n").getBytes(UTF_8),
            "shipments.csv", (headers + "2020-06-21,Nowhere,dry,30\n").getBytes(UTF_8)));

    visitor.sees("Which food type is this?", "Which place is this?");
    visitor.checkScreen("setup-together");
    visitor.choose("Which place is this", "Orange");
    visitor.choose("Which food type is this", "Frozen");
    visitor.press("Import the 2 files that are ready");

    visitor.sees("Next: get a plan");
    assertThat(bank.get("/donations").at("/items/0/foodType").asText()).isEqualTo("frozen");
    assertThat(bank.get("/distributions").at("/items/0/county").asText()).isEqualTo("37135");
  }

  @Test
  void fullCountiesHoldNobodyBackUnlessAPlannerSaysSo() {
    Bank bank = api.newBank();
    visitor.open("/banks/" + bank.id() + "/settings");
    PlaywrightAssertions.assertThat(visitor.field("Full counties")).isChecked();
    visitor.field("Full counties").uncheck();
    visitor.press("Save the settings");
    visitor.sees("Saved.");
    assertThat(bank.get("/settings").at("/parameters/exemptFullCounties").asBoolean()).isFalse();
  }

  @Test
  void thePlanNamesTheMeasureOfNeedAndMarksCapacitiesFromHistory() {
    Bank bank = api.newBank();
    bank.upload(200, "counties", "FIPS\n37063\n37183\n");
    bank.upload(200, "branches", "Id,Name,County,Operating Cost\nmain,Main Street,Wake,500\n");
    bank.upload(
        200,
        "need",
        "FIPS,Year,People in Poverty,Food-Insecure People\n37063,2019,90,400\n37183,2019,80,100\n");
    bank.upload(200, "ledger", LEDGER, "column=Heft:pounds", "foodType=SHELF A:dry");
    visitor.open("/banks/" + bank.id() + "/settings");
    visitor.choose("Measure of need", "Food-insecure people");
    visitor.field("Headroom").fill("20");
    visitor.press("Save the settings");
    visitor.sees("Saved.");
    visitor.checkScreen("settings-need");

    visitor.open("/banks/" + bank.id() + "/data/counties");
    visitor.seesRow("Durham", "400", "90");
    visitor.checkScreen("counties-need");
    visitor.open("/banks/" + bank.id() + "/data/figures?month=2020-06&foodType=dry");
    visitor.seesRow("Durham", "400 food-insecure people in 2019");
    visitor.sees("from history 720 lb", "(600 lb), plus 20% of headroom");
    visitor.checkScreen("figures-from-history");

    String run =
        bank.startRun("{'month': '2020-06', 'foodType': 'dry', 'parameters': {'equityCap': 0}}");
    bank.report(run, "why");
    visitor.open("/banks/" + bank.id() + "/plan/" + run);
    visitor.sees("For each food-insecure person", "The capacity of Durham is only derived");
    visitor.seesRow("Durham", "from history");
    visitor.checkScreen("plan-from-history");
    visitor.follow("Branches");
    visitor.seesRow("Main Street", "from history");
    visitor.checkScreen("plan-branches-from-history");
  }

  @Test
  void aWrongValueIsShownAtItsFieldAndNothingTypedIsLost() {
    Bank bank = SmallBank.planned(api).bank();
    visitor.open("/banks/" + bank.id() + "/data/donations");
    visitor.press("Edit");
    visitor.field("Donor").fill("A made-up grocer");
    visitor.field("Weight").fill("-5");
    visitor.press("Save");

    PlaywrightAssertions.assertThat(visitor.field("Weight")).hasAttribute("aria-invalid", "true");
    visitor.wasRefused(422);
    visitor.field("Weight").fill("700");
    visitor.field("Weight").press("Enter");
    visitor.seesRow("A made-up grocer");

    visitor.follow("Overview");
    visitor.sees("Out of date");
    visitor.press("Plan again");
    visitor.sees("all 700 lb can be delivered");
  }

  @Test
  void anEditIsJoinedWithOneThatCameBetween() {
    Bank bank = SmallBank.planned(api).bank();
    visitor.open("/banks/" + bank.id() + "/data/stock");
    visitor.press("Add a stock count");
    visitor.field("Weight").fill("5");
    visitor.choose("Branch", "@SUM(A1)");
    visitor.press("Save");
    visitor.press("Edit");
    visitor.field("Weight").fill("6");
    ObjectNode count = (ObjectNode) bank.get("/stock").at("/items/0");
    bank.put(200, "/stock/" + count.get("id").asText(), count.put("entryNo", "S-1"));

    visitor.press("Save");
    visitor.sees("Someone else has just changed this");
    visitor.wasRefused(409);
    visitor.press("Save");

    visitor.seesRow("6 lb", "S-1");
  }

  @Test
  void theKeyboardKeepsItsPlaceAfterADelete() {
    visitor.open("/banks/" + SmallBank.planned(api).bank().id() + "/data/donations");
    visitor.press("Edit");
    visitor.press("Delete…");
    visitor.press("Delete it");

    visitor.sees("There are none here");
    PlaywrightAssertions.assertThat(visitor.page().locator("main")).isFocused();
  }

  @Test
  void settingsAreEditedInPlainUnitsAndNotLeftUnsaved() {
    Bank bank = api.newBank();
    visitor.open("/banks/" + bank.id() + "/settings");
    visitor.field("Largest allowed gap").fill("7");
    List<String> questions = new ArrayList<>();
    visitor
        .page()
        .onceDialog(
            dialog -> {
              questions.add(dialog.message());
              dialog.dismiss();
            });
    visitor.follow("Overview");
    visitor.press("Save the settings");

    visitor.sees("Saved.");
    assertThat(questions).singleElement().asString().contains("not saved");
    assertThat(bank.get("/settings").at("/parameters/equityCap").asDouble()).isEqualTo(0.07);
  }

  @Test
  void backAsksBeforeItDropsAnEdit() {
    visitor.open("/banks/" + api.newBank().id() + "/data");
    visitor.follow("Settings");
    visitor.field("Largest allowed gap").fill("7");
    List<Boolean> answers = new ArrayList<>(List.of(false, true));
    visitor
        .page()
        .onDialog(
            dialog -> {
              if (answers.remove(0)) {
                dialog.accept();
              } else {
                dialog.dismiss();
              }
            });

    visitor.page().evaluate("history.back()");
    visitor
        .page()
        .waitForCondition(() -> answers.size() == 1 && visitor.page().url().endsWith("/settings"));
    PlaywrightAssertions.assertThat(visitor.field("Largest allowed gap")).hasValue("7");

    visitor.page().evaluate("history.back()");
    visitor.sees("Download everything");
  }

  @ParameterizedTest
  @CsvSource({
    "'', Start the set-up",
    "/plan, Open the month",
    "/what-if, Open the month",
    "/fairness, import the distributions",
    "/studies, Open the month",
    "/runs, Ask for one",
    "/data/donations, import a file"
  })
  void eachEmptyScreenSaysWhatToDoNext(String view, String advice) {
    visitor.open("/banks/" + api.newBank().id() + view);
    visitor.sees(advice);
  }

  @Test
  void aPreviewLeadsWithTotalsAndShowsWhatItWouldRemove() {
    Bank bank = Triangle.bank(api);
    bank.upload(
        200,
        "distributions",
        Triangle.file(
            "Date,County,Food Type,Pounds / 2020-07-01,Wake,dry,30 / 2020-07-02,Orange,dry,55 /"
                + " 2020-07-03,Wake,dry,40"));
    visitor.open("/banks/" + bank.id() + "/data/import?kind=distributions");

    visitor.bring(
        "july.csv",
        "Date,County,Pounds\n2020-07-01,Wake,30\n2020-07-03,Wake,40\n2020-07-03,Wake,4000\n");
    visitor.sees("has no column for Food Type", "under “One value for the whole file”");
    visitor.choose("All rows have the same", "Food Type");
    visitor.checkScreen("import-one-value");
    visitor.choose("Which is", "Dry");

    visitor.seesRow("July 2020", "Distribution", "Dry", "3", "4,070", "1", "55");
    visitor.sees("What it would remove", "2020-07-02, Orange", "is far above the other weights");
    visitor.checkScreen("import-totals");
  }

  @Test
  void aDoubtfulRecordIsSavedWithAWarning() {
    visitor.open("/banks/" + Triangle.bank(api).id() + "/data/sources");

    visitor.press("Add a source");
    visitor.field("Name").fill("A depot");
    visitor.field("Latitude").fill("35.8");
    visitor.field("Longitude").fill("78.6");
    visitor.press("Save");

    visitor.sees("It is saved, but please check it", "minus sign");
    visitor.checkScreen("record-doubts");
    visitor.press("Close");
    visitor.seesRow("A depot");
  }
}
