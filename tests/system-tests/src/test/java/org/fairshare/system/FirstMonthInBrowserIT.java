package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/planner/first-month.md, and leaves that page's pictures in target/screens. */
class FirstMonthInBrowserIT extends BrowserTest {
  @TempDir private Path folder;

  @Test
  void theSampleFilesBecomeADriversSheet() throws Exception {
    assertThat(Product.run(Product.fairshare("samples", folder.toString())).code()).isZero();
    assertThat(Product.run(Product.fairshare("samples", folder.toString())).err())
        .contains("agencies.csv is there already");
    visitor.open("/banks");
    visitor.field("Name").fill("Made-up Food Bank");
    visitor.press("Add and set up");

    Map<String, byte[]> files = new TreeMap<>();
    for (String name : List.of("agencies.csv", "ledger.csv", "need.csv")) {
      files.put(name, Files.readAllBytes(folder.resolve(name)));
    }
    visitor.bring(files);
    visitor.sees("Counties that you could add");
    picture("files");
    visitor.page().getByText(Pattern.compile("^Add all \\d+ counties")).click();
    visitor.sees("Take back");
    visitor.press("Import agencies.csv");

    visitor.press("Add a branch");
    visitor.choose("Place it in the middle of", "Delaware");
    visitor.field("Name").fill("Main");
    visitor.field("Operating cost").fill("20000");
    visitor.press("Save");
    visitor.press("Import the 2 files that are ready");
    visitor.press("Next: get a plan");

    // The rest of this month may have no working day.
    visitor.planTheMonth(YearMonth.now(ZoneId.of("America/New_York")).plusMonths(1));
    visitor.sees("Approve the 4 plans", "The plans waste nothing.");
    picture("overview");
    visitor.follow("Review the pounds");
    visitor.sees("24 agencies would get", "The largest changes", "At its fairshare from");
    picture("review");
    visitor.press("Approve these pounds");
    visitor.sees("Approved");
    visitor.follow("Overview");

    visitor.follow("Add your trucks");
    visitor.press("Add a truck");
    visitor.field("Name or number").fill("Truck 1");
    visitor.field("It carries").fill("20000");
    visitor.field("Refrigerated").check();
    visitor.press("Save");
    visitor.seesRow("Truck 1");
    visitor.follow("Calendar");
    visitor.press("Make the calendar");
    visitor.sees("By truck");
    visitor.page().getByText("1 route").first().click();
    picture("calendar");
    visitor.press("Approve");
    visitor.sees("Approved");

    Download sheets = visitor.page().waitForDownload(() -> visitor.follow("Drivers’ sheets (PDF)"));
    try (PDDocument printed = Loader.loadPDF(sheets.path().toFile())) {
      assertThat(new PDFTextStripper().getText(printed))
          .contains("Truck 1", "Main")
          .doesNotContain("Draft");
      ImageIO.write(
          new PDFRenderer(printed).renderImageWithDPI(0, 100), "png", pathOf("sheet").toFile());
    }
  }

  private void picture(String name) {
    PlaywrightAssertions.assertThat(visitor.page().locator(".waiting")).hasCount(0);
    visitor.page().screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(pathOf(name)));
  }

  private static Path pathOf(String picture) {
    return Path.of("target/screens/first-month-" + picture + ".png");
  }
}
