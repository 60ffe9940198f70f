package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.util.Map;
import java.util.function.BiConsumer;
import org.fairshare.system.harness.BandedBank;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningInBrowserIT extends BrowserTest {
  private static final String EXAMPLE = "/banks/fbcenc";

  @Test
  void theReadyLinkSignsInUntilOneSignsOut() {
    visitor
        .page()
        .getByText("Food Bank of Central and Eastern")
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    assertThat(visitor.page().url()).doesNotContain(api.token());

    visitor.open(EXAMPLE);
    visitor.sees("December 2016");
    visitor.press("Sign out");
    visitor.field("Token").fill("wrong");
    visitor.press("Sign in");
    visitor.sees("That link or token is not valid");
    visitor.checkScreen("sign-in");
    visitor.open(EXAMPLE);
    visitor.field("Token").fill(api.token());

    visitor.press("Sign in");
    visitor.sees("December 2016");
  }

  @Test
  void theFirstScreensHaveNoHaulsBoxPlotsOrEmptyCharts() {
    Bank bank = BandedBank.create(api).bank();
    bank.awaitAt("/reports/months", months -> !months.get("planned").isEmpty());
    Locator main = visitor.page().locator("main");

    visitor.open("/banks/" + bank.id() + "/plan");
    assertThat(visitor.figuresOf("In short")).containsOnlyKeys("Planned for the month");
    assertThat(main.innerText()).doesNotContain("hauls", "proof");
    assertThat(visitor.field("Deliveries").isChecked()).isFalse();
    visitor.follow("Transport");
    visitor.sees("These hauls between branches and counties are an estimate");

    visitor.follow("Fairness");
    visitor.sees("The gaps between all pairs of counties");
    assertThat(main.innerText()).doesNotContain("middle half", "Planned waste");
    visitor.page().getByText("The gaps between all pairs of counties").click();
    visitor.sees("middle half");
    visitor.checkScreen("box-plots");
  }

  @Test
  void aSavingOfNothingIsNotCalledASaving() {
    Bank bank = SmallBank.planned(api).bank();
    // With no waste, there is no food to leave behind.
    String study =
        bank.finishStudy(
            "{'kind': 'budget', 'budgets': [0], 'parameters': {'equityCap': 1}, "
                + SmallBank.JUNE
                + "}");

    visitor.open("/banks/" + bank.id() + "/studies/" + study);

    visitor.sees("would make transport no cheaper");
    assertThat(visitor.page().locator("main").innerText()).doesNotContain("saves $0");
  }

  @Test
  void theExamplesPlanCanBeRead() throws IOException {
    visitor.open(EXAMPLE);
    visitor.sees(
        "2,414,296 lb",
        "439,886 lb",
        "Every county gets 26.1% of its need",
        "Harnett limits the plan",
        "Was it fair?",
        "Past shipments are missing");
    visitor.checkScreen("month");

    visitor.follow("Open the plan");
    PlaywrightAssertions.assertThat(visitor.page().locator(".map .county")).hasCount(34);
    visitor.checkScreen("plan");
    visitor.page().locator("[data-place='37085']").hover();
    PlaywrightAssertions.assertThat(visitor.page().locator(".place-figures .figures"))
        .containsText("84,707 lb");

    visitor.choose("Shade by", "Distance from fairshare");
    visitor.sees("Within 2%");
    String before = visitor.page().locator("[data-place='37085']").getAttribute("d");
    visitor.page().locator(".leaflet-container").press("+");
    PlaywrightAssertions.assertThat(visitor.page().locator("[data-place='37085']"))
        .not()
        .hasAttribute("d", before);
    PlaywrightAssertions.assertThat(visitor.page().locator(".map")).containsText("Harnett");

    visitor.press("Planned");
    visitor.press("Planned");
    PlaywrightAssertions.assertThat(visitor.page().locator("tbody td").first()).hasText("Wake");
    visitor.follow("Shipping list");
    visitor.sees("From a national source", "USDA (Florida)");
    visitor.checkScreen("shipping");
    visitor.checkPrint("shipping");
    Download file = visitor.page().waitForDownload(() -> visitor.follow("Shipping list for Excel"));
    assertThat(file.suggestedFilename()).isEqualTo("fbcenc-2016-12-dry-shipping.xlsx");
  }

  @ParameterizedTest
  @CsvSource({
    "fairness, These distributions are made up",
    "data/counties, New Hanover",
    "data/distributions, These distributions are made up",
    "data/figures, Stated by the food bank",
    "data/changes, Added",
    "runs, On request",
    "settings, Truck size"
  })
  void eachViewOpensByItsAddress(String view, String text) {
    visitor.open(EXAMPLE + "/" + view);
    visitor.sees(text);
    visitor.checkScreen(view.replace('/', '-'));
  }

  @Test
  void aGapOfSixPointsEndsTheWasteAndChangesNoRecord() {
    JsonNode settings = api.bank("fbcenc").get("/settings");
    visitor.open(EXAMPLE + "/what-if");

    visitor.sees("An allowed gap of 5.27 points between counties ends the waste");
    visitor.checkScreen("what-if-curve");

    for (int step = 0; step < 12; step++) {
      visitor.field("Largest allowed gap").press("ArrowRight");
    }

    visitor.seesRow("Largest allowed gap between counties", "0 points", "6 points");
    PlaywrightAssertions.assertThat(visitor.page().locator("tbody tr").nth(1).locator("td"))
        .hasText(new String[] {"Wasted", "439,886 lb", "0 lb", "−439,886 lb"});
    visitor.checkScreen("what-if");
    assertThat(api.bank("fbcenc").get("/settings")).isEqualTo(settings);
  }

  @Test
  void aTrialIsKeptOnlyWhenAskedAndThenCanBeApproved() {
    Bank bank = SmallBank.planned(api).bank();
    visitor.open("/banks/" + bank.id());
    visitor.sees("<b>Doña_x0041_ limits the plan");
    visitor.press("Approve");
    visitor.sees("Approved");

    visitor.follow("What if…");
    visitor.choose("Change a capacity", "<b>Doña_x0041_");
    visitor.field("Capacity of").fill("900");
    visitor.choose("Add a possible branch in", "=1+1");
    visitor.field("Its capacity").fill("500");
    visitor.field("Its operating cost").fill("70");
    visitor.seesRow("Operating cost", "New branch in =1+1", "$70");
    visitor.seesRow("Wasted", "150 lb", "−150 lb");
    assertThat(bank.get("/counties/37063").at("/capacity/dry").asInt()).isEqualTo(600);

    visitor.press("Keep these changes…");
    visitor.press("Keep them, and plan again");
    visitor.press("Approve the newer plan");
    visitor.sees("all 1,000 lb can be delivered");
    assertThat(bank.get("/branches").get("total").asInt()).isEqualTo(2);
    assertThat(visitor.page().locator("main b").count()).isZero();
    visitor.follow("Plan");
    visitor.follow("History");
    visitor.sees("Added New branch in =1+1; capacity of <b>Doña_x0041_");
    visitor.checkScreen("history-of-changes");
  }

  @Test
  void oneClickEndsTheWasteThatAFullCountyCauses() {
    Bank bank = SmallBank.planned(api).bank();
    visitor.open("/banks/" + bank.id() + "/plan");
    visitor.sees("about 150 lb more could be delivered");
    visitor.checkScreen("plan-offer");

    visitor.press("Let the others have more, and plan again");

    visitor.sees("all 1,000 lb can be delivered", "<b>Doña_x0041_ is full", "full counties aside");
    visitor.checkScreen("plan-exempt");
    assertThat(bank.get("/settings").at("/parameters/exemptFullCounties").asBoolean()).isTrue();
  }

  @Test
  void exemptingFullCountiesCanBeTriedFirst() {
    Bank bank = SmallBank.planned(api).bank();
    visitor.open("/banks/" + bank.id() + "/what-if");

    visitor.field("Full counties").check();

    visitor.seesRow("Full counties do not hold the others back", "No", "Yes");
    visitor.seesRow("Wasted", "150 lb", "−150 lb");
    visitor.checkScreen("what-if-exempt");
    assertThat(bank.get("/settings").at("/parameters/exemptFullCounties").asBoolean()).isFalse();
  }

  @Test
  void aLongSolveShowsItsProgressAndCanBeCancelled() {
    Bank bank = api.newBank();
    visitor.open("/banks/" + bank.id() + "/plan/" + bank.startRun(MadeUp.endlessRun(150)));

    visitor.sees("A plan has been found");
    visitor.press("Cancel");

    visitor.sees("The search was canceled", "Where the food goes");
  }

  @Test
  void aStudyRunsAndItsKneeOpensAPlan() {
    visitor.open(EXAMPLE + "/studies");
    visitor.page().getByText("Choose what to try").first().click();
    visitor.field("Allowed gaps").fill("0 2 4");
    visitor.checkScreen("studies");
    visitor.press("Run this study");

    visitor.sees("The knee is at 5.27 points");
    visitor.seesRow("2 points", "270,122 lb");
    PlaywrightAssertions.assertThat(visitor.page().locator("tbody a")).hasCount(4);
    visitor.checkScreen("frontier");
    visitor
        .page()
        .locator(".chart path[fill='#d55e00']")
        .first()
        .click(new Locator.ClickOptions().setForce(true));

    visitor.sees(
        "What-if plan for dry food",
        "Largest allowed gap between counties: 5.27 points",
        "Supply limits the plan");
  }

  @ParameterizedTest
  @CsvSource({"frontier, even the smallest gap", "investment, would only even out the shares"})
  void aStudySaysWhatTheExemptionMeansForIt(String kind, String text) {
    Bank bank = SmallBank.planned(api).bank();
    String study =
        bank.finishStudy(
            "{'kind': '%s', 'parameters': {'exemptFullCounties': true}, %s}"
                .formatted(kind, SmallBank.JUNE));

    visitor.open("/banks/" + bank.id() + "/studies/" + study);

    visitor.sees(text);
    visitor.checkScreen(kind + "-exempt");
  }

  @ParameterizedTest
  @CsvSource({"hub, Direct shipping is no cheaper", "sensitivity, With an allowed gap of 5 points"})
  void theOtherStudiesAreDrawn(String kind, String text) {
    Bank bank = SmallBank.planned(api).bank();

    visitor.open(
        "/banks/"
            + bank.id()
            + "/studies/"
            + bank.finishStudy(
                "{'kind': '" + kind + "', 'equityCaps': [0, 0.05], " + SmallBank.JUNE + "}"));

    visitor.sees(text);
    visitor.checkScreen(kind);
  }

  @Test
  void aFleetAndLeavingFoodBehindShowInTheShippingList() {
    Bank bank = SmallBank.planned(api).bank();
    visitor.open("/banks/" + bank.id() + "/settings");
    visitor.field("Collect all donations").uncheck();
    visitor.press("Save the settings");
    visitor.sees("Saved.");
    visitor.press("Add a size of truck");
    visitor.field("Name of truck 1").fill("small van");
    visitor.field("Load of truck 1").fill("300");
    visitor.field("Cost of truck 1").fill("0.5");
    visitor.press("Save the fleet");
    visitor.sees("The fleet is saved");
    visitor.checkScreen("fleet");

    visitor.open("/banks/" + bank.id() + "/plan/" + bank.startRun("{" + SmallBank.JUNE + "}"));
    visitor.follow("Shipping list");
    visitor.sees("3 × small van", "are not collected");
    visitor.checkScreen("left-behind");
  }

  @Test
  void theStudiesPastThePaperGiveTheirAdvice() {
    BiConsumer<String, Map<String, String>> study =
        (title, options) -> {
          visitor.open(EXAMPLE + "/studies");
          Locator card =
              visitor.page().locator(".card", new Page.LocatorOptions().setHasText(title)).first();
          card.waitFor();
          card.locator("details:not([open]) summary").all().forEach(Locator::click);
          options.forEach((label, value) -> card.getByLabel(label).fill(value));
          card.getByText("Run this study").click();
        };

    study.accept("Where to invest", Map.of());
    visitor.seesRow("Step 3", "Harnett, New Hanover, Warren", "0 lb");
    visitor.sees("the plan wastes 0 lb");
    visitor.checkScreen("investment");

    study.accept("Deliveries against budget", Map.of("Budgets", "0 20000"));
    visitor.sees("with the same deliveries");
    visitor.checkScreen("budget");

    study.accept("Uncertain supply", Map.of("Usual swing", "20", "Allowed gaps", "0"));
    visitor.sees("of 24 months drawn");
    PlaywrightAssertions.assertThat(visitor.page().locator("tbody a")).hasCount(24);
    visitor.checkScreen("uncertainty");
  }
}
