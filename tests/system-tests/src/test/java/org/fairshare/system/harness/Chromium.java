package org.fairshare.system.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ReducedMotion;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The machine's own Chromium or Chrome, of which the headless shell is the lightest. Without one a
 * test is skipped, except in CI.
 */
public final class Chromium implements AutoCloseable {
  private static final List<String> OFFLINE =
      List.of("--disable-background-networking", "--disable-component-update", "--disable-sync");

  private final Playwright playwright;
  private final Browser browser;

  public Chromium() {
    Path program =
        Optional.ofNullable(System.getenv("CHROMIUM"))
            .map(Path::of)
            .orElseGet(
                () ->
                    Product.program(
                        "chromium-headless-shell",
                        "chromium",
                        "chromium-browser",
                        "google-chrome"));
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(program).setArgs(OFFLINE));
  }

  /**
   * A new visitor, with no cookies, who may ask the app at the first origin and any others. A
   * test's own certificate will do.
   */
  public Visitor visit(String... origins) {
    // With no GPU, a spinner that turns during a solve takes a core from that solve.
    Browser.NewContextOptions options =
        new Browser.NewContextOptions()
            .setIgnoreHTTPSErrors(true)
            .setReducedMotion(ReducedMotion.REDUCE);
    return new Visitor(browser.newContext(options).newPage(), List.of(origins));
  }

  @Override
  public void close() {
    browser.close();
    playwright.close();
  }
}
