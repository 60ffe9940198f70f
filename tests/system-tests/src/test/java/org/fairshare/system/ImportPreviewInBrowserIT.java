package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a planner sees of an import, before it and after. All rows are made up. */
class ImportPreviewInBrowserIT extends BrowserTest {
  private static final String AGENCIES = "Id,Name,County,ZIP,People Served\n";
  private static final String OAK = "oak,Oak Pantry,Wake,27601,10\n";
  private static final String ELM = "elm,<i>Elm</i> Kitchen,Wake,27601,20\n";
  private static final String GIFTS = "Date,County,Food Type,Pounds\n2020-06-20,Wake,Bay 7,70\n";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api);
  }

  @Test
  void correctionsAreSeenByNameAboveHundredsOfAdditions() {
    bank.upload(200, "agencies", AGENCIES + OAK + ELM);
    open("/data/import?kind=agencies");

    visitor.bring(
        "list.csv",
        AGENCIES
            + rows(400, "P%1$d,Pantry %1$d,Wake,27601,5\n")
            + OAK.replace(",10", ",11")
            + ELM.replace(",20", ",22"));

    visitor.seesRow("<i>Elm</i> Kitchen", "People Served", "20", "22");
    visitor.seesRow("Oak Pantry", "People Served", "10", "11");
    PlaywrightAssertions.assertThat(visitor.page().locator("h3:has-text('What it would')"))
        .hasText(new String[] {"What it would change (2 lines)", "What it would add (400 lines)"});
    visitor.checkScreen("preview-changes");
    visitor.page().getByLabel("What it would add").press("End");
    visitor.seesRow("Pantry 400");
  }

  @Test
  void setUpNamesTheAgenciesThatAListLacksAndClosesSomeOrAll() {
    bank.upload(
        200, "agencies", AGENCIES + OAK + ELM + rows(3, "P%1$d,Pantry %1$d,Wake,27601,5\n"));
    open("/setup");

    visitor.bring("agencies.csv", AGENCIES + OAK);
    visitor.sees("4 agencies that this list lacks", "<i>Elm</i> Kitchen");
    visitor.field("Pantry 2").check();
    visitor.checkScreen("preview-missing-agencies");
    visitor.press("Close the 1 chosen");
    visitor.sees("Close 1 agency", "3 agencies that this list lacks");
    visitor.checkScreen("preview-closing");
    visitor.press("Import agencies.csv");
    visitor.sees("Next: get a plan");
    assertThat(bank.get("/agencies/P2").get("active").asBoolean()).isFalse();
    assertThat(bank.get("/agencies/P1").get("active").asBoolean()).isTrue();

    open("/data/import?kind=agencies");
    visitor.bring("agencies.csv", AGENCIES + OAK);
    visitor.press("Close all 3");
    visitor.sees("Close all agencies that this list lacks");
    visitor.press("Import this file");
    visitor.sees("agencies.csv is imported");
    assertThat(bank.get("/agencies").findValuesAsText("active")).containsOnlyOnce("true");
  }

  @Test
  void aColumnThatMayMatterIsAnsweredWhereItIsAskedAbout() {
    open("/setup");
    visitor.bring(
        "agencies.csv", "Id,Name,County,ZIP,Misc\noak,Oak Pantry,Wake,27601,Tue 9am-12pm\n");

    visitor.sees("would not be read");
    visitor.checkScreen("preview-unread-column");
    visitor.choose("What about the column “Misc”", "Leave it out");
    visitor.sees("“Misc”: Leave it out", "Import agencies.csv");
    visitor.press("Take back");
    visitor.choose("What about the column “Misc”", "Use it as Hours");
    visitor.press("Import agencies.csv");

    visitor.sees("1 added");
    assertThat(bank.get("/agencies/oak").get("hours").asText()).startsWith("Tue");
  }

  @Test
  void anAgencyWithNoPositionIsSeenAmongManyOtherDoubts() {
    open("/setup");

    visitor.bring(
        "agencies.csv",
        AGENCIES + rows(8, "P%1$d,Pantry %1$d,Wake,28401,5\n") + "ash,Ash Pantry,Wake,,5\n");

    PlaywrightAssertions.assertThat(visitor.page().locator("td:has-text('no position')").first())
        .isVisible();
    visitor.sees("There are 7 more like it");
    visitor.checkScreen("preview-doubts");
  }

  @Test
  void aWrongAnswerIsShownForgottenAndUndoneWithItsImport() {
    bank.upload(
        200,
        "donations",
        GIFTS.replace("-06-", "-05-"),
        "foodType=Bay 7:produce",
        "foodType=Soap:skip");
    open("/data/import?kind=donations");

    visitor.bring("June gifts.csv", GIFTS);
    visitor.sees("It is read with 1 answer from earlier files");
    visitor.seesRow("“Bay 7”", "Food type", "Produce");
    visitor.checkScreen("preview-remembered");
    visitor.press("Forget “Bay 7”");
    visitor.choose("Which food type is this", "Frozen");
    visitor.press("Import this file");

    visitor.sees("June gifts.csv is imported", "2 answers remembered");
    Locator line = visitor.page().locator("tr:has-text('June gifts.csv') td");
    String number = bank.get("/imports").at("/items/0/id").asText();
    String person = bank.get("/imports").at("/items/0/importedBy").asText();
    PlaywrightAssertions.assertThat(line)
        .containsText(new String[] {"Donations", number, "by " + person});
    visitor.press("Undo…");
    visitor.press("Undo it");
    PlaywrightAssertions.assertThat(visitor.page().getByText("is imported:")).hasCount(0);
    visitor.page().getByText("1 answer remembered").click();
    visitor.checkScreen("import-history");

    visitor.bring("June gifts.csv", GIFTS);
    visitor.sees("Which food type is this?");
  }

  @Test
  void aFileWhoseAnswersAreLostStillShowsAsImported() {
    open("/setup");
    visitor.bring("donations.csv", GIFTS.replace("Bay 7", "dry"));
    once(
        "/start\\?",
        route -> {
          route.fetch();
          answerAsAProxyThatGaveUp(route);
        });
    once("/started-imports/", ImportPreviewInBrowserIT::answerAsAProxyThatGaveUp);

    visitor.press("Import donations.csv");

    visitor.sees("1 added", "Next: get a plan");
    visitor.wasRefused(504);
    assertThat(bank.get("/donations").get("total").asInt()).isEqualTo(1);
  }

  private void once(String address, Consumer<Route> handler) {
    visitor.page().route(Pattern.compile(address), handler, new Page.RouteOptions().setTimes(1));
  }

  private static void answerAsAProxyThatGaveUp(Route route) {
    route.fulfill(new Route.FulfillOptions().setStatus(504));
  }

  private void open(String view) {
    visitor.open("/banks/" + bank.id() + view);
  }

  private static String rows(int count, String form) {
    return IntStream.rangeClosed(1, count).mapToObj(form::formatted).collect(Collectors.joining());
  }
}
