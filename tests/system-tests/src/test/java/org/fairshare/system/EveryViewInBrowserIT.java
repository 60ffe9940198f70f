package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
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
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.SmallBank;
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
  void aPlansFiguresAreTheSameOnEachPageInTheWorkbookAndInThePdf() throws IOException {
    Bank bank = SmallBank.planned(api).bank();
    visitor.open("/banks/" + bank.id());
    Map<String, String> month = visitor.figuresOf("The plans");
    Map<String, String> dry = visitor.figuresOf("Dry");

    Map<String, String> totals = lastRowOf("Totals");
    visitor.follow("Open the plan");

    assertThat(visitor.figuresOf("In short"))
        .isEqualTo(dry)
        .containsEntry("Value of food lost", "$" + totals.get("Value of food lost ($)"));
    assertThat(month).containsEntry("Planned cost", "$" + totals.get("Money spent ($)"));
    assertThat(totals).doesNotContainKey("Total ($)");
    String pageOne = firstPageOfTheBoardsReport(bank, "2020-06");
    assertThat(month)
        .hasSize(3)
        .allSatisfy((name, figure) -> assertThat(pageOne).contains(figure + " " + name));
    assertThat(pageOne)
        .contains(
            dry.get("Planned for the month") + " " + dry.get("Expected waste"),
            "worth " + dry.get("Value of food lost"),
            "Should a full county stop holding the others back?");
  }

  @Test
  void whatHappenedIsTheSameOnThePageInTheWorkbookAndInThePdf() throws IOException {
    visitor.open("/banks/fbcenc");
    Map<String, String> month = visitor.figuresOf("What happened");

    Map<String, String> all = lastRowOf("Ledger");
    String pageOne = firstPageOfTheBoardsReport(api.bank("fbcenc"), "2016-12");

    assertThat(month)
        .hasSize(4)
        .allSatisfy((name, figure) -> assertThat(pageOne).contains(figure + " " + name));
    assertThat(List.of("Came in", "Went out", "Written off"))
        .allSatisfy(name -> assertThat(month).containsEntry(name, all.get(name + " (lb)") + " lb"));
  }

  /** The whole numbers in a sheet of the open month's workbook, by their titles. */
  private Map<String, String> lastRowOf(String name) throws IOException {
    Path excel = visitor.page().waitForDownload(() -> visitor.follow("The month for Excel")).path();
    try (Workbook workbook = WorkbookFactory.create(excel.toFile())) {
      Sheet sheet = workbook.getSheet(name);
      Map<String, String> figures = new HashMap<>();
      for (Cell cell : sheet.getRow(sheet.getLastRowNum())) {
        if (cell.getCellType() == CellType.NUMERIC) {
          figures.put(
              sheet.getRow(0).getCell(cell.getColumnIndex()).getStringCellValue(),
              String.format(Locale.US, "%,.0f", cell.getNumericCellValue()));
        }
      }
      return figures;
    }
  }

  private static String firstPageOfTheBoardsReport(Bank bank, String month) throws IOException {
    try (PDDocument pdf =
        Loader.loadPDF(bank.request().get("/reports/months/" + month + "/board").asByteArray())) {
      PDFTextStripper pageOne = new PDFTextStripper();
      pageOne.setEndPage(1);
      return pageOne.getText(pdf).replaceAll("\\s+", " ");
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
