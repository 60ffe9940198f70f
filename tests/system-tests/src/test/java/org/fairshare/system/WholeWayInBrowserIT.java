package org.fairshare.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.Product;
import org.fairshare.testing.Figure;
import org.junit.jupiter.api.Test;

/** From a food bank's own files to a driver's sheet, with nothing but the screens. */
class WholeWayInBrowserIT extends BrowserTest {
  @Test
  void threeFilesBecomeAPrintedRouteSheet() throws Exception {
    YearMonth now = YearMonth.now(ZoneId.systemDefault());
    Path agencies = Product.shared("public-data/fbcenc-agencies.csv");
    Product.Exit ledger =
        Product.run(
            List.of(
                Product.program("python3").toString(),
                Product.shared("tools/made_up_ledger.py").toString(),
                agencies.toString(),
                "No.",
                now.minusMonths(1).toString()));
    long start = System.nanoTime();
    visitor.open("/banks");
    visitor.field("Name").fill("From three files");
    visitor.press("Add and set up");

    visitor.bring(
        Map.of(
            "export.csv", ledger.out().getBytes(UTF_8),
            "download.xlsx",
                Files.readAllBytes(Product.shared("public-data/MMG2024_2019-2022.xlsx")),
            "list.csv", Files.readAllBytes(agencies)));
    visitor.sees("Counties that you could add");
    visitor.checkScreen("setup-three-files");
    visitor.page().getByText(Pattern.compile("^Add all \\d+ counties")).click();
    visitor.sees("Take back");
    visitor.press("Import list.csv");
    visitor.sees("Demand is worked out from food-insecure people");
    visitor.press("Add a branch");
    visitor.choose("Place it in the middle of", "Wake");
    visitor.field("Name").fill("Main");
    visitor.field("Operating cost").fill("100000");
    visitor.press("Save");
    visitor.sees("Where do these donors give");
    visitor.checkScreen("setup-three-files-questions");
    visitor.choose("Where do these donors give", "Wake");
    visitor.press("Import the 2 files that are ready");
    visitor.press("Next: get a plan");

    // The rest of this month may have no working day, so the calendar is of the next.
    visitor.planTheMonth(now.plusMonths(1));
    visitor.press("Approve the 4 plans");
    visitor.follow("Add your trucks");
    visitor.press("Add a truck");
    visitor.field("Name or number").fill("one");
    visitor.field("It carries").fill("20000");
    visitor.field("Refrigerated").check();
    visitor.press("Save");
    visitor.seesRow("one");
    visitor.follow("Calendar");
    visitor.press("Make the calendar");
    visitor.sees("By truck");
    Download sheets = visitor.page().waitForDownload(() -> visitor.follow("Drivers’ sheets (PDF)"));

    Figure.print(
        "From three files to a route sheet took %.0f s", (System.nanoTime() - start) / 1e9);
    try (PDDocument printed = Loader.loadPDF(sheets.path().toFile())) {
      assertThat(new PDFTextStripper().getText(printed)).contains("one: ", "Main");
    }
  }
}
