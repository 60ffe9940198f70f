package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

class OutlookInBrowserIT extends BrowserTest {
  @Test
  void aDirectorReadsTheExamplesYearTriesAShockAndReplaysThePast() throws IOException {
    Bank example = api.bank("example");
    example.awaitAt("/outlook", status -> status.hasNonNull("latestId"));
    visitor.open("/banks/example");
    visitor.follow("Outlook");
    visitor.sees("Over twelve months", "The leanest month is", "Stock at its end");
    visitor.checkScreen("outlook-year");
    visitor.follow("Counties");
    visitor.sees("of its fairshare in", "The way back to fairshare");
    visitor.checkScreen("outlook-counties");
    visitor.follow("Forecast");
    visitor.sees("It is forecast by", "Your own figures");
    visitor.checkScreen("outlook-forecast");
    visitor.follow("If supply changes");
    visitor.press("Food from Government commodities stops for three months");
    visitor.sees("Supply from Government commodities stops for 3 months", "Held back this month");
    visitor.checkScreen("outlook-what-if");
    visitor.follow("The past year");
    visitor.press("Replay the past year");
    visitor.sees("Three ways, side by side", "The outlook does better than what really went out");
    visitor.checkScreen("outlook-replay");

    String month = example.get("/outlooks").at("/items/0/firstMonth").asText();
    byte[] board = example.request().get("/reports/months/" + month + "/board").asByteArray();
    Files.write(
        Files.createDirectories(Path.of("target/screens")).resolve("board-with-outlook.pdf"),
        board);
    try (PDDocument pdf = Loader.loadPDF(board)) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(
              "The year ahead",
              "Over twelve months",
              "way back to its fairshare",
              "stops for 3 months");
    }
  }

  @Test
  void aPlannerGivesAFigureAndLetsTheOutlookSteer() {
    OutlookBank made = OutlookBank.create(api);
    String bank = "/banks/" + made.bank().id();
    visitor.open(bank + "/outlook");
    visitor.sees("There is no outlook yet", "Import the ledger");
    visitor.checkScreen("outlook-empty");

    made.withHistory(6, ago -> 8_000);
    visitor.follow("Forecast");
    visitor.field("All its supply").fill("2000");
    visitor.press("Use this figure");
    visitor.seesRow("Dry", "2,000");
    made.awaitOutlook();
    visitor.open(bank + "/outlook");
    visitor.press("Let it steer the plans");
    visitor.press("Steer the plans");
    visitor.sees("plans follow the outlook");

    made.awaitPlan(0, "dry");
    visitor.open(bank + "/plan?foodType=dry&month=" + made.month(0));
    visitor.sees("To be held as stock", "The outlook steers this plan", "The outlook’s pounds");
    visitor.checkScreen("plan-steered");
  }
}
