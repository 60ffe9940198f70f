package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.DeliveryBank;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

class DeliveriesInBrowserIT extends BrowserTest {
  private Locator stop(String name) {
    return visitor.page().locator(".stops li").filter(new Locator.FilterOptions().setHasText(name));
  }

  @Test
  void aManagerMovesAStopSeesABrokenRuleUndoesItApprovesAndPrints() throws IOException {
    Bank bank = DeliveryBank.planned(api);
    bank.post(
        201, "/trucks", "{'id': 'big', 'pounds': 12000, 'pallets': 10, 'refrigerated': true}");
    String deliveries = "/banks/" + bank.id() + "/deliveries";
    visitor.open(deliveries + "/trucks?month=" + DeliveryBank.MONTH);
    visitor.press("Add a truck");
    visitor.field("Name or number").fill("small");
    visitor.field("It carries").fill("1000");
    visitor.checkScreen("truck-form");
    visitor.press("Save");
    visitor.seesRow("small", "Main", "1,000");
    visitor.follow("Hours");
    visitor.seesRow("Alder Pantry", "Tu & Th: 1p - 3p", "Tue, Thu 1:00 pm–3:00 pm");
    visitor.checkScreen("receiving-hours");

    visitor.follow("Calendar");
    visitor.press("Make the calendar");
    visitor.sees("By truck", "24,500");
    String id = bank.get("/schedules").at("/items/0/id").asText();
    String day =
        bank.get("/reports/schedules/" + id)
            .get("visits")
            .valueStream()
            .filter(visit -> visit.at("/venue/id").asText().equals("A1"))
            .findFirst()
            .orElseThrow()
            .get("day")
            .asText();
    visitor.open(deliveries + "?month=" + DeliveryBank.MONTH + "&day=" + day);

    // The line about the ledger comes last, and moves all that is under it.
    visitor.sees("These pounds go by the ledger", "small is free all day.");
    stop("Alder Pantry").dragTo(visitor.page().getByText("small is free all day."));
    visitor.sees("This breaks 1 rule", "small on " + day + " carries 1,750 lb, and holds 1,000.");
    visitor.checkScreen("deliveries-broken-rule");
    visitor.press("Undo");
    visitor.sees("small is free all day.");

    visitor.page().getByLabel("Move Alder Pantry").press("Enter");
    visitor.choose("On the day", "Tuesday, February 23");
    visitor.field("On the day").press("Tab");
    visitor.page().keyboard().press("Enter");
    visitor.sees("1 unsaved change", "No rule is broken.");
    visitor.page().onceDialog(Dialog::dismiss);
    visitor.field("Month").selectOption(new SelectOption().setIndex(0));
    visitor.sees("1 unsaved change", "February 2021");
    visitor.press("Solve the rest");
    visitor.sees("1 change from the calendar before", "to Tue, Feb 23 (big)", "pinned");
    visitor.press("Approve");
    PlaywrightAssertions.assertThat(visitor.page().locator(".badge.good")).hasText("Approved");
    assertThat(visitor.page().locator("main b:has-text('Birch')").count()).isZero();

    Download sheets = visitor.page().waitForDownload(() -> visitor.follow("Drivers’ sheets (PDF)"));
    try (PDDocument printed = Loader.loadPDF(sheets.path().toFile())) {
      assertThat(new PDFTextStripper().getText(printed))
          .contains("big: Tuesday, February 23, 2021", "Alder Pantry")
          .doesNotContain("Draft");
    }
    visitor.open(deliveries + "/driver?month=" + DeliveryBank.MONTH + "&truck=big&day=2021-02-23");
    PlaywrightAssertions.assertThat(visitor.page().getByLabel("Navigate to Alder Pantry").first())
        .hasAttribute("href", Pattern.compile("destination=39.962%2C-83.001$"));
    visitor.checkScreen("driver");
  }

  @Test
  void aPlannerSetsUnclearHoursAndTheDriverReadsTheRemarks() throws IOException {
    Bank bank = DeliveryBank.planned(api);
    DeliveryBank.addTrucks(bank);
    bank.upload(
        200,
        "hours",
        """
        Id,Hours
        A1,2nd Tue 9-11 (drive thru)
        A5,Every other Friday 1-3
        A6,Temporarily closed
        A7,Wed 12am-2pm
        """);
    String deliveries = "/banks/" + bank.id() + "/deliveries";
    visitor.open(deliveries + "/hours?month=" + DeliveryBank.MONTH);
    visitor.sees(
        "The hours of 4 agencies need a look.",
        "a calendar takes Fri 1:00 pm–3:00 pm",
        "It is closed. No truck calls",
        "was taken for 12:00 pm–2:00 pm");
    visitor.checkScreen("unclear-hours");

    visitor.page().getByLabel("Set the hours of Elm Pantry").click();
    Locator editor = visitor.page().locator("dialog");
    for (String tick : List.of("Fri", "Tue", "2nd")) {
      editor.getByLabel(tick, new Locator.GetByLabelOptions().setExact(true)).click();
    }
    Locator end = editor.getByLabel("To", new Locator.GetByLabelOptions().setExact(true));
    end.selectOption("600");
    visitor.press("Save");
    visitor.sees("Opening 1: It ends at 10:00 am, which is not after its start.");
    end.selectOption("930");
    editor.getByLabel("Remark for the driver").fill("Ask for the key");
    visitor.checkScreen("hours-editor");
    visitor.press("Save");
    visitor.sees("The hours of 3 agencies need a look.");
    visitor.seesRow("Elm Pantry", "2nd Tue 1:00 pm–3:30 pm", "2nd Tue 1:00 pm–3:30 pm");

    visitor.page().getByLabel("Set the hours of Elm Pantry").click();
    editor.getByLabel("2nd", new Locator.GetByLabelOptions().setExact(true)).click();
    editor.getByLabel("Every other week, starting on").fill("2021-01-26");
    visitor.checkScreen("alternate-weeks");
    visitor.press("Save");
    visitor.sees("Tue 1:00 pm–3:30 pm, every other week from January 26, 2021");

    String schedule = DeliveryBank.schedule(bank, "'month': '" + DeliveryBank.MONTH + "'");
    assertThat(bank.get("/schedules/" + schedule + "/calendar").get("unserved").toString())
        .contains("Its hours say that it is closed");
    visitor.open(deliveries + "/driver?month=" + DeliveryBank.MONTH + "&truck=big&day=2021-02-09");
    visitor.sees("Hours: 2nd Tue 9-11 (drive thru)", "Ask for the key");
    Download sheet = visitor.page().waitForDownload(() -> visitor.follow("This day’s sheet (PDF)"));
    try (PDDocument printed = Loader.loadPDF(sheet.path().toFile())) {
      assertThat(new PDFTextStripper().getText(printed))
          .containsIgnoringWhitespaces("(drive thru)", "Ask for the key");
    }
  }

  @Test
  void theLivingExampleShowsItsCalendar() {
    visitor.open(
        "/banks/example/deliveries?month="
            + api.bank("example").get("/schedules").at("/items/0/month").asText());

    visitor.sees("By truck", "Miles and times are estimates", "To each stop and back");
    visitor.checkScreen("deliveries");
    visitor.follow("Donors");
    visitor.seesRow("Made-up Grocer");
    visitor.checkScreen("donors");
  }
}
