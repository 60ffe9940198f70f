package org.fairshare.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.restassured.RestAssured.given;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.Assertions;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.EastAndWest;
import org.junit.jupiter.api.Test;

/** The forms and lists under Data, as people meet them. All records are made up. */
class DataPagesInBrowserIT extends BrowserTest {
  private static final String GIFT =
      "{'date': '2020-06-01', 'county': 'east', 'foodType': 'dry', 'pounds': 1200}";

  @Test
  void aRefusalIsInTheFieldsUnitAndHasNoWordsOfTheApi() {
    Bank bank = SmallBank.planned(api).bank();
    open(bank, "/settings");
    visitor.field("Largest change in an agency").fill("150");
    visitor.field("Largest allowed gap").fill("-3");
    visitor.field("Dry part of the need").fill("90");
    visitor.press("Save the settings");
    visitor.sees("Give from 0% to 100%.", "Give from 0 points to", "would add up to 148.59%");
    visitor.sees("Mend the marked fields");
    visitor.press("Add a size of truck");
    visitor.field("Name of truck 1").fill("van");
    visitor.field("Load of truck 1").fill("0");
    visitor.field("Cost of truck 1").fill("1");
    visitor.press("Save the fleet");
    assertThat(visitor.field("Load of truck 1")).hasAttribute("aria-invalid", "true");
    visitor.checkScreen("settings-refused");

    open(bank, "/what-if?month=2020-06&foodType=dry&gapPoints=-3");
    visitor.sees("Largest allowed gap between counties (−3 points) is negative");

    open(bank, "/data/donations");
    visitor.press("Edit");
    visitor.field("Weight").fill("-5");
    visitor.press("Save");
    visitor.sees("For a negative weight, check “This corrects an earlier entry”");
    visitor.wasRefused(422);

    open(bank, "/data/agencies");
    bank.post(201, "/agencies", "{'id': 'a', 'zip': '27601'}");
    visitor.press("Add an agency");
    visitor.field("Name").fill("Twin");
    visitor.field("Number").fill("a");
    visitor.press("Save");
    visitor.sees("This is taken by another of the agencies. Choose another, or edit that one.");
    visitor.wasRefused(409);
  }

  @Test
  void theLogSaysWhichEntryChanged() {
    Bank bank = EastAndWest.bank(api);
    String id = bank.post(201, "/donations", GIFT).get("id").asText();
    bank.put(200, "/donations/" + id, GIFT.replace("1200", "1300, 'version': 1"));
    bank.change("'step': 0.3");

    open(bank, "/data/changes");

    visitor.seesRow("Jun 1, 2020, east, Dry, 1,300 lb", "Weight: from 1,200 lb to 1,300 lb");
    visitor.sees("Largest change in an agency’s month: from 20% to 30%");
    visitor.checkScreen("change-log");
  }

  @Test
  void aViewerReadsEverythingAndIsOfferedNoChange() {
    Bank bank = EastAndWest.bank(api);
    bank.post(201, "/donations", GIFT);
    bank.change("'agencyTypes': [{'type': 'kitchen', 'poundsPerPerson': 4}]");
    bank.upload(200, "sources", "Id\nusda\n");
    visitor.page().getByText("Sign out").waitFor();
    visitor
        .page()
        .setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + bank.as("viewer").api().token()));
    Locator offers = visitor.page().locator("main button:not(th button), main input[type=file]");

    open(bank, "/data/donations");
    visitor.press("Show");
    assertThat(visitor.field("In the county")).hasValue("east");
    assertThat(visitor.field("Weight")).not().isEditable();
    assertThat(offers).hasText(new String[] {"Show", "Close"});
    visitor.checkScreen("viewer-record");

    open(bank, "/settings");
    assertThat(visitor.field("Type 1")).hasValue("kitchen");
    assertThat(offers).hasCount(0);
    visitor.checkScreen("viewer-settings");

    open(bank, "/data/import");
    visitor.sees("Only a planner can import", "Sources");
    assertThat(visitor.page().locator("main input[type=file]")).hasCount(0);

    for (String view : List.of("/setup", "/setup/counties", "/what-if", "/access")) {
      open(bank, view);
      visitor.sees("This page is for");
      assertThat(offers).hasCount(0);
    }
  }

  @Test
  void aRenamedFoodBankHasItsNewNameInTheAppAndInReports() {
    Bank bank = SmallBank.planned(api).bank();
    open(bank, "/settings");

    visitor.field("The food bank’s name").fill("Made-up Harvest");
    visitor.press("Rename");

    visitor.sees("The food bank is renamed");
    assertThat(visitor.field("Food bank").locator("option:checked")).hasText("Made-up Harvest");
    visitor.page().waitForCondition(() -> boardReportOf(bank).contains("Made-up Harvest"));
  }

  private static String boardReportOf(Bank bank) {
    byte[] file = bank.request().get("/reports/months/2020-06/board").asByteArray();
    try (PDDocument report = Loader.loadPDF(file)) {
      return new PDFTextStripper().getText(report);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void eachWayOutOfAHalfFilledFormAsksFirst() {
    open(EastAndWest.bank(api), "/data/counties");
    visitor.follow("Donations");
    Page page = visitor.page();
    List<Boolean> answers = new ArrayList<>(List.of(false, false, false, false, false, true));
    page.onDialog(
        question -> {
          if (answers.remove(0)) {
            question.accept();
          } else {
            question.dismiss();
          }
        });
    Runnable escape = () -> page.keyboard().press("Escape");
    visitor.press("Add a donation");
    assertThat(visitor.field("Weight")).isVisible();
    escape.run();
    assertThat(page.locator("dialog")).hasCount(0);
    visitor.press("Add a donation");
    visitor.field("Weight").fill("70");

    for (Runnable leave :
        List.of(
            escape,
            escape,
            escape,
            () -> visitor.press("Close"),
            () -> page.evaluate("history.back()"))) {
      int left = answers.size();
      leave.run();
      page.waitForCondition(() -> answers.size() == left - 1);
      assertThat(visitor.field("Weight")).isVisible();
      assertThat(visitor.field("Weight")).hasValue("70");
    }

    escape.run();
    assertThat(page.locator("dialog")).hasCount(0);
    Assertions.assertThat(answers).isEmpty();
  }

  @Test
  void aFormThatIsSavedAgainAfterALostAnswerStoresOneRecord() {
    Bank bank = EastAndWest.bank(api);
    open(bank, "/data/donations");
    for (String weight : List.of("70", "75")) {
      visitor.press("Add a donation");
      visitor.field("Weight").fill("70");
      visitor.choose("In the county", "east");
      pressAndLoseTheAnswer("Save");
      visitor.field("Weight").fill(weight);
      saveAndClose();
    }
    Assertions.assertThat(bank.get("/donations").findValues("pounds"))
        .map(pounds -> pounds.asInt())
        .containsExactlyInAnyOrder(70, 75);

    visitor.follow("Sources");
    visitor.press("Add a source");
    visitor.field("Name").fill("Depot");
    pressAndLoseTheAnswer("Save");
    visitor.seesRow("Depot");
    saveAndClose();
    Assertions.assertThat(bank.get("/sources").findValuesAsText("id")).containsExactly("depot");

    visitor.press("Edit");
    visitor.field("Name").fill("North Depot");
    pressAndLoseTheAnswer("Save");
    saveAndClose();
    visitor.seesRow("North Depot");
    visitor.wasRefused(409);

    visitor.press("Edit");
    visitor.press("Delete…");
    pressAndLoseTheAnswer("Delete it");
    visitor.press("Delete it");
    assertThat(visitor.page().locator("dialog")).hasCount(0);
    visitor.wasRefused(404);
  }

  @Test
  void aShelterIsMadePublicOnlyAfterAQuestionThatNamesIt() {
    Bank bank = EastAndWest.bank(api);
    bank.post(
        201,
        "/agencies",
        "{'id': 'h', 'name': 'Haven House', 'county': 'east', 'confidential': true}");
    open(bank, "/data/agencies");
    visitor.press("Edit");
    visitor.field("Confidential").uncheck();

    visitor.press("Save");
    visitor.sees("Make Haven House public?");
    visitor.checkScreen("make-public");
    visitor.press("Keep it confidential");
    assertThat(visitor.field("Confidential")).isChecked();
    Assertions.assertThat(bank.get("/agencies/h").get("version").asInt()).isEqualTo(1);

    visitor.field("Confidential").uncheck();
    visitor.press("Save");
    visitor.press("Make it public, and save");
    bank.awaitAt("/agencies/h", agency -> !agency.get("confidential").asBoolean());
  }

  @Test
  void signingInReturnsToTheLinkThatWasOpened(RunningStack stack) {
    String link = "/banks/" + EastAndWest.bank(api).id() + "/data/counties?search=west";
    Page page = visitor.page();
    signOutAndOpen(link);
    visitor.field("Token").fill("wrong");
    visitor.press("Sign in");
    visitor.sees("is not valid");
    visitor.field("Token").fill(api.token());
    visitor.press("Sign in");
    assertThat(visitor.field("Find by name")).hasValue("west");

    signOutAndOpen(link);
    try (Page newTab = page.context().newPage()) {
      newTab.navigate(stack.signInLink());
      newTab.waitForURL(address -> address.endsWith(link));
    }
  }

  @Test
  void aLinkOutlivesAPreviewAndThenWorksOnce(RunningStack stack) {
    String link = stack.signInLink();
    signOutAndOpen("/");

    visitor.open(given().redirects().follow(false).get(link).header("Location"));
    visitor.sees("This link signs you in as an operator");
    visitor.press("Sign in");
    visitor.page().getByText("Sign out").waitFor();
    visitor.open(link);
    visitor.sees("Add a food bank");

    signOutAndOpen(link);
    visitor.sees("That link has been used", "fairshare link");
  }

  private void signOutAndOpen(String link) {
    visitor.press("Sign out");
    visitor.field("Token").waitFor();
    visitor.open(link);
    visitor.field("Token").waitFor();
  }

  /** The request is carried out, and the page then hears only that the connection failed. */
  private void pressAndLoseTheAnswer(String button) {
    visitor
        .page()
        .evaluate(
            """
            () => {
              const real = fetch;
              window.fetch = async (path, request) => {
                const answer = await real(path, request);
                if (!request.method) return answer;
                window.fetch = real;
                throw new TypeError("Failed to fetch");
              };
            }
            """);
    visitor.press(button);
    visitor.sees("Fairshare does not answer");
  }

  private void saveAndClose() {
    visitor.press("Save");
    assertThat(visitor.page().locator("dialog")).hasCount(0);
  }

  private void open(Bank bank, String view) {
    visitor.open("/banks/" + bank.id() + view);
  }
}
