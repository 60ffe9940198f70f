package org.fairshare.system.harness;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Page;
import java.util.List;

/** Goes through a page with real presses of Tab, while a script in the page watches. */
final class Keyboard {
  /** A date field, for one, takes several presses to pass. */
  private static final int MOST_ROUNDS = 25;

  private final Page page;

  Keyboard(Page page) {
    this.page = page;
    page.addInitScript(Product.ROOT.resolve("web/test/browser/keyboard.js"));
  }

  /** Each control that is not reached or shows no focus, and each thing that only takes clicks. */
  List<String> faults() {
    JSHandle walk = page.evaluateHandle("startWalk()");
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int left = (int) walk.evaluate("walk => walk.stopsLeft()");
      if (left == 0) {
        break;
      }
      for (int press = 0; press < left; press++) {
        page.keyboard().press("Tab");
      }
    }
    return ((List<?>) walk.evaluate("walk => walk.end()")).stream().map(String::valueOf).toList();
  }
}
