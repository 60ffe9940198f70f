package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.system.harness.BandedBank;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.Test;

class AgenciesInBrowserIT extends BrowserTest {
  @Test
  void aMessyListAndALedgerByAgencyBecomeOrderLimits() throws IOException {
    Bank bank = api.newBank();
    bank.upload(200, "counties", "FIPS,Dry Demand\n37183,9000\n");
    bank.upload(200, "branches", "Id,County,Operating Cost,Dry Capacity\nmain,Wake,500,9000\n");
    bank.upload(200, "sources", "Id,Name,County\nretail,Grocers,Wake\n");
    visitor.open("/banks/" + bank.id() + "/data/import?kind=agencies");

    visitor.bring(
        "agencies.csv",
        """
        No.,Name,ZIP,Latitude,Longitude,People Served
        A1,<i>Maple</i> Pantry,27601,0,0,300
        A2,Oak Kitchen,27511,,,100
        A3,Bad Row,27511,,,many
        A4,Elm Pantry,27701,,,50
        """);
    visitor.sees("is not a number", "Durham, NC");
    visitor.checkScreen("agencies-questions");
    visitor.choose("What about the bad rows", "Skip them, and import the rest");
    visitor.sees("1 bad row to skip");
    visitor.checkScreen("agencies-preview");
    visitor.press("Import this file");
    Download skipped =
        visitor.page().waitForDownload(() -> visitor.follow("Download the 1 skipped row to mend"));
    assertThat(Files.readString(skipped.path())).contains("A3,Bad Row");

    visitor.choose("The file holds", "Ledger");
    visitor.bring(
        "ledger.csv",
        """
        Posting Date,Entry Type,Source No.,Storage,Gross Weight
        2020-06-01,Purchase,V1,DRY,1500
        2020-06-01,Purchase,V2,DRY,500
        2020-06-09,Sale,A1,DRY,-600
        2020-06-09,Sale,OLD-2,DRY,-700
        """);
    visitor.sees("names 2 unknown donors: V1, V2", "names 1 unknown agency: OLD-2");
    assertThat(visitor.page().getByLabel("What about the bad rows").count()).isZero();
    visitor.page().getByText("Answer one by one for the 1 unknown agency").click();
    visitor.checkScreen("ledger-unknown");
    visitor.field("Which agency is this").fill("A2");
    visitor.press("Answer");
    visitor.sees("“OLD-2”: A2");
    visitor.choose("Where do these donors give", "Grocers");
    visitor.press("Import this file");
    visitor.sees("ledger.csv is imported: 4 added");

    bank.startRun("{" + SmallBank.JUNE + "}");
    bank.awaitAt("/reports/months/2020-06/agencies", month -> !month.get("agencies").isEmpty());
    visitor.open("/banks/" + bank.id() + "/agencies?month=2020-06");
    visitor.seesRow("<i>Maple</i> Pantry", "A1", "1,500");
    visitor.sees("No plan reaches these agencies", "Elm Pantry");
    visitor.follow("Twelve months");
    visitor.seesRow("Oak Kitchen", "7.0", "700", "500", "140.0%");
    assertThat(visitor.page().locator("main i").count()).isZero();

    visitor.open("/banks/" + bank.id() + "/data/agencies");
    visitor.page().getByText("Check the place of 1 agency").click();
    visitor.sees("lies in Durham, NC", "Durham, NC (not yours)");
    visitor.checkScreen("agencies-in-doubt");
    visitor.press("Add Durham");
    bank.awaitAt("/counties", counties -> counties.get("total").asInt() == 2);
  }

  @Test
  void aPlannerReviewsThePoundsStartsAnAgencyAgainAndApprovesWhatIsShown() {
    BandedBank made = BandedBank.create(api);
    made.plan();
    visitor.open("/banks/" + made.bank().id());
    visitor.sees("These pounds go by the ledger up to");
    visitor.follow("Review the pounds");
    visitor.sees(
        "3 agencies would get 4,000 lb, against a usual 4,000 lb",
        "Dormant agencies (1)",
        "At its fairshare from");
    visitor.seesRow("Cedar Pantry", "Durham", "1,000", "1,200", "+20%");
    visitor.checkScreen("review");

    visitor.press("Start again");
    visitor.sees("4 agencies would get 4,000 lb", "New agencies (1)");
    visitor.press("Approve these pounds");
    visitor.sees("Approved");

    JsonNode status = made.bank().get("/months/" + made.month(0) + "/dry");
    assertThat(status.get("approvedRunId")).isEqualTo(status.get("latestRunId"));
    visitor.follow("Floors and fixed pounds");
    visitor.sees("Dogwood Pantry");
    visitor.checkScreen("overrides");
  }

  @Test
  void anAgencyIsAddedByItsZipCodeAndGetsADistribution() {
    Bank bank = SmallBank.planned(api).bank();
    visitor.open("/banks/" + bank.id() + "/data/agencies");

    visitor.press("Add an agency");
    visitor.field("Name").fill("A Shelter");
    visitor.field("ZIP code").fill("27601");
    visitor.field("Confidential").check();
    visitor.checkScreen("agency-form");
    visitor.press("Save");
    visitor.seesRow("A Shelter", "a-shelter", "=1+1", "Yes", "Yes", "Yes");

    visitor.follow("Distributions");
    visitor.press("Add a distribution");
    visitor
        .page()
        .locator("dialog")
        .getByLabel(Pattern.compile("^Agency"))
        .selectOption("a-shelter");
    visitor.field("Weight").fill("25");
    visitor.press("Save");
    visitor.seesRow("A Shelter (a-shelter)", "=1+1", "25");
  }

  @Test
  void fiveThousandAgenciesAreSearchedSortedAndScrolledWithFewRowsDrawn() {
    Bank bank = Triangle.bank(api);
    bank.upload(
        200,
        "agencies",
        IntStream.rangeClosed(1, 5_000)
            .mapToObj(number -> "A%d,Pantry %d,27601".formatted(number, number))
            .collect(Collectors.joining("\n", "No.,Name,ZIP\n", "")));
    // The agencies' events must have passed, or they hold up the next test's.
    bank.upload(200, "distributions", "Date,County,Food Type,Pounds\n2020-06-01,Wake,dry,1\n");
    bank.awaitAt("/reports/months", months -> !months.get("distributed").isEmpty());
    visitor.open("/banks/" + bank.id() + "/data/agencies");
    Locator rows = visitor.page().locator(".table.long tr[data-index]");

    visitor.press("Name");
    PlaywrightAssertions.assertThat(rows.nth(9)).containsText("Pantry 10");
    visitor.page().locator(".table.long").press("End");
    visitor.seesRow("Pantry 5000");
    PlaywrightAssertions.assertThat(rows.last()).isInViewport();
    assertThat(rows.count()).isLessThan(100);
    visitor.checkScreen("many-agencies");
    visitor.field("Find by name").fill("try 4321");
    PlaywrightAssertions.assertThat(visitor.page().locator("tbody tr")).hasCount(1);
    visitor.seesRow("Pantry 4321");
  }

  @Test
  void theLivingExampleShowsEachAgencysPoundsAndYear() {
    visitor.open("/banks/example");
    visitor.sees("Is food being lost?");
    visitor.checkScreen("overview");
    visitor.follow("Plan");
    visitor.field("Agencies").check();
    PlaywrightAssertions.assertThat(visitor.page().locator(".map .agency").first()).isVisible();
    visitor.checkScreen("plan-with-agencies");

    visitor.follow("By agency");
    visitor.sees("Order limits", "240 agencies");
    visitor.choose("County", "Knox");
    visitor.sees("7 agencies");
    visitor.checkScreen("order-limits");
    Download statements =
        visitor
            .page()
            .waitForDownload(() -> visitor.follow("Statements for the county’s agencies (PDF)"));
    assertThat(statements.suggestedFilename()).endsWith("-statements.pdf");

    visitor.choose("Food type", "Frozen");
    visitor.sees("Each agency’s pounds", "Has had", "Still to come");
    visitor.choose("County", "Licking");
    visitor.checkScreen("agency-pounds");

    visitor.follow("Twelve months");
    visitor.sees("Who has had least", "made up");
    visitor.choose("County", "Licking");
    visitor.checkScreen("agency-years");
    visitor.press("Show");
    visitor.checkScreen("agency-months");
  }
}
