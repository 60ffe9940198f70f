package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

class EveryViewInBrowserIT extends BrowserTest {
  private static final List<String> VIEWS =
      List.of(
          "",
          "plan",
          "agencies",
          "fairness",
          "what-if",
          "studies",
          "runs",
          "deliveries",
          "outlook",
          "data",
          "setup",
          "settings",
          "access");

  /** All of a food bank's routes, but for the one that the frame around every view reads. */
  private static final Pattern ITS_DATA = Pattern.compile("/api/banks/[^/]+/(?!reports/months$)");

  @Test
  void eachViewIsSoundWhenItIsEmptyLoadingOrFailed() {
    String bank = "/banks/" + api.newBank().id() + "/";
    Locator main = visitor.page().locator("main");
    for (String view : VIEWS) {
      List<Route> held = new ArrayList<>();
      visitor.page().route(ITS_DATA, held::add);
      visitor.open(bank + view);
      visitor.page().waitForCondition(() -> !held.isEmpty());
      PlaywrightAssertions.assertThat(main.locator(".waiting").first()).isVisible();
      visitor.checkAsItIs("loading-" + view);

      held.forEach(
          route ->
              route.fulfill(
                  new Route.FulfillOptions()
                      .setStatus(500)
                      .setBody("{\"detail\": \"It went wrong.\"}")));
      visitor.page().unroute(ITS_DATA);
      visitor.sees("It went wrong.");
      PlaywrightAssertions.assertThat(main.locator(".waiting")).hasCount(0);
      visitor.checkAsItIs("failed-" + view);
      visitor.wasRefused(500);

      visitor.press("Try again");
      visitor.open(bank + view);
      PlaywrightAssertions.assertThat(main.locator("h1")).isVisible();
      visitor.checkScreen("empty-" + view);
    }
  }

  @Test
  void oneNameHasOneValueOnEachPageInTheWorkbookAndInThePdf() throws IOException {
    Bank bank = api.bank("fbcenc");
    visitor.open("/banks/fbcenc");
    Map<String, String> month = visitor.figuresOf("All food");
    Map<String, String> dry = visitor.figuresOf("Dry");

    Path excel = visitor.page().waitForDownload(() -> visitor.follow("The month for Excel")).path();
    visitor.follow("Open the plan");

    assertThat(visitor.figuresOf("In short"))
        .isEqualTo(dry)
        .containsKeys("Transport", "Value of food lost");
    byte[] board = bank.request().get("/reports/months/2016-12/board").asByteArray();
    Files.write(Files.createDirectories(Path.of("target/screens")).resolve("board.pdf"), board);
    try (PDDocument pdf = Loader.loadPDF(board)) {
      PDFTextStripper pageOne = new PDFTextStripper();
      pageOne.setEndPage(1);
      String text = pageOne.getText(pdf).replaceAll("\\s+", " ");
      for (String name :
          List.of("Planned for the month", "Meals", "Money spent", "Value of food lost")) {
        assertThat(text).contains(month.get(name) + " " + name);
      }
      assertThat(text)
          .contains(
              month.get("Money spent on a meal") + " a meal",
              "Should a full county stop holding the others back?")
          .contains(
              String.join(
                  " ", dry.get("Planned for the month"), dry.get("Wasted"), dry.get("Transport")));
    }
    try (Workbook workbook = WorkbookFactory.create(excel.toFile())) {
      Sheet totals = workbook.getSheet("Totals");
      Map<String, String> dollars = new HashMap<>();
      for (Cell header : totals.getRow(0)) {
        if (header.getStringCellValue().matches("(Money spent|Value of food lost) \\(\\$\\)")) {
          dollars.put(
              header.getStringCellValue().replace(" ($)", ""),
              String.format(
                  Locale.US,
                  "$%,.0f",
                  totals.getRow(1).getCell(header.getColumnIndex()).getNumericCellValue()));
        }
      }
      assertThat(month).containsAllEntriesOf(dollars);
      assertThat(dollars).hasSize(2);
      assertThat(totals.getRow(0)).extracting(Cell::toString).doesNotContain("Total ($)");
    }
  }

  @Test
  void theMapsHaveStreetsOnlyIfTheOperatorHasGivenThem() {
    List<String> tiles = new ArrayList<>();
    visitor
        .page()
        .route(
            "**/tiles/**",
            route -> {
              tiles.add(route.request().url());
              route.fulfill(
                  new Route.FulfillOptions()
                      .setContentType("image/svg+xml")
                      .setBody("<svg xmlns='http://www.w3.org/2000/svg'/>"));
            });
    visitor.open("/banks/fbcenc/plan");
    PlaywrightAssertions.assertThat(visitor.page().locator(".map .county")).hasCount(34);
    assertThat(visitor.page().locator(".leaflet-tile").count()).isZero();

    visitor
        .page()
        .route(
            "**/session",
            route ->
                route.fulfill(
                    new Route.FulfillOptions()
                        .setBody(
                            "{\"name\": \"admin\", \"tiles\": {\"address\": \"/tiles/{z}/{x}/{y}\","
                                + " \"credit\": \"<b>Made-up streets\"}}")));
    visitor.open("/banks/fbcenc/plan");

    visitor.sees("<b>Made-up streets");
    visitor.page().waitForCondition(() -> !tiles.isEmpty());
    assertThat(tiles).allMatch(address -> address.matches(".*/tiles/\\d+/\\d+/\\d+"));
  }
}
