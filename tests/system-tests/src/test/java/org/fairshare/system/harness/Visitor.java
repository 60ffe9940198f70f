package org.fairshare.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fairshare.testing.api.Patience;

/** Someone at the web app, who finds things by the words on the screen. */
public final class Visitor implements AutoCloseable {
  private static final int WIDE = 1366;
  private static final int PHONE = 390;
  private static final int TALL = 800;
  private static final double PATIENCE_MILLIS = (double) Patience.LIMIT.toMillis();

  /** AxeBuilder would load axe twice for each look, and describe each element that passes. */
  private static final String SERIOUS_VIOLATIONS =
      """
      async () => (await axe.run({resultTypes: ["violations"]})).violations
        .filter(rule => ["serious", "critical"].includes(rule.impact))
        .map(rule => rule.id + ": " + rule.nodes[0].html)
      """;

  private final Page page;
  private final Keyboard keyboard;
  private final String origin;
  private final List<String> errors = new ArrayList<>();

  Visitor(Page page, List<String> origins) {
    this.page = page;
    keyboard = new Keyboard(page);
    origin = origins.get(0);
    page.setViewportSize(WIDE, TALL);
    page.setDefaultTimeout(PATIENCE_MILLIS);
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error") && !isALateReport(message)) {
            errors.add(message.text() + " at " + message.location());
          }
        });
    page.onRequest(
        request -> {
          if (origins.stream().noneMatch(request.url()::startsWith)) {
            errors.add("Asked another site for " + request.url());
          }
        });
  }

  /** A report can trail its records on a busy machine. The app then asks again by itself. */
  private static boolean isALateReport(ConsoleMessage message) {
    return message.text().contains("status of 409") && message.location().contains("/reports/");
  }

  public Page page() {
    return page;
  }

  public void open(String address) {
    page.navigate(address.startsWith("/") ? origin + address : address);
  }

  public void follow(String link) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
        .first()
        .click();
  }

  public void press(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
        .first()
        .click();
  }

  /** The field whose label starts with these words. */
  public Locator field(String label) {
    return page.getByLabel(Pattern.compile("^" + label)).and(page.locator("input, select")).first();
  }

  public void choose(String label, String option) {
    field(label).selectOption(new SelectOption().setLabel(option));
  }

  public void bring(String fileName, String text) {
    page.locator("input[type=file]")
        .setInputFiles(new FilePayload(fileName, "text/csv", text.getBytes(UTF_8)));
  }

  /** Drops these files at once. */
  public void bring(Map<String, byte[]> filesByName) {
    page.locator("input[type=file]")
        .setInputFiles(
            filesByName.entrySet().stream()
                .map(
                    file ->
                        new FilePayload(file.getKey(), "application/octet-stream", file.getValue()))
                .toArray(FilePayload[]::new));
  }

  /** Turns the overview to a month, and asks for its plans unless they are being made already. */
  public void planTheMonth(YearMonth month) {
    String name = month.getMonth().getDisplayName(TextStyle.FULL, Locale.US);
    choose("Month", name + " " + month.getYear());
    sees(name);
    page.getByText(Pattern.compile("^(Plan the month|Approve the 4 plans)$")).waitFor();
    page.getByText("Plan the month").all().forEach(button -> button.dispatchEvent("click"));
  }

  /** The figures of the card with this title, by their names. */
  public Map<String, String> figuresOf(String title) {
    Locator figures =
        page.locator(".card")
            .filter(
                new Locator.FilterOptions()
                    .setHas(
                        page.getByRole(
                            AriaRole.HEADING,
                            new Page.GetByRoleOptions().setName(title).setExact(true))))
            .locator(".figures > div");
    figures.first().waitFor();
    return figures.all().stream()
        .collect(
            Collectors.toMap(
                figure -> figure.locator("dt").innerText(),
                figure -> figure.locator("dd").innerText().replace('\u00a0', ' ')));
  }

  public void sees(String... texts) {
    Stream.of(texts)
        .forEach(text -> PlaywrightAssertions.assertThat(page.locator("main")).containsText(text));
  }

  public void seesRow(String... cells) {
    Locator row =
        page.locator("tbody tr")
            .filter(
                new Locator.FilterOptions()
                    .setHas(page.getByText(cells[0], new Page.GetByTextOptions().setExact(true))))
            .first();
    PlaywrightAssertions.assertThat(row.locator("td")).containsText(cells);
  }

  /** For a refusal that the test has brought about, which the browser logs. */
  public void wasRefused(int status) {
    assertThat(errors.removeIf(error -> error.contains("status of " + status))).isTrue();
  }

  /** Holds the screen to axe-core, a phone's width and the keyboard. */
  public void checkScreen(String name) {
    PlaywrightAssertions.assertThat(page.locator(".waiting")).hasCount(0);
    checkAsItIs(name);

    keyboardFaults().forEach(fault -> errors.add(name + ": " + fault));
  }

  public List<String> keyboardFaults() {
    return keyboard.faults();
  }

  /** The same but for the keyboard, with no wait for what is still loading. */
  public void checkAsItIs(String name) {
    if (!(boolean) page.evaluate("'axe' in window")) {
      page.evaluate(AxeBuilder.getAxeScript());
    }
    assertThat((List<?>) page.evaluate(SERIOUS_VIOLATIONS)).as(name).isEmpty();
    photograph(name);
    page.setViewportSize(PHONE, TALL);
    // Charts follow their boxes a frame later.
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    photograph(name + "-phone");
    assertThat(page.evaluate("document.documentElement.scrollWidth"))
        .as(name + " on a phone")
        .isEqualTo(PHONE);
    page.setViewportSize(WIDE, TALL);
  }

  /** Prints the page to a PDF, which has the page's table and none of its controls. */
  public void checkPrint(String name) throws IOException {
    try (PDDocument printed =
        Loader.loadPDF(
            page.pdf(new Page.PdfOptions().setPath(Path.of("target/screens", name + ".pdf"))))) {
      assertThat(new PDFTextStripper().getText(printed))
          .contains(page.locator("tbody td").last().innerText())
          .doesNotContain("Sign out");
    }
  }

  @Override
  public void close() {
    page.context().close();
    assertThat(errors).as("Errors in the browser").isEmpty();
  }

  /** Pictures check nothing and are slow, so they are made only on request. */
  private void photograph(String name) {
    if (System.getProperty("screens") != null) {
      page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setPath(Path.of("target/screens", name + ".png")));
    }
  }
}
