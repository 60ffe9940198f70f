package org.fairshare.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.Test;

/** Every screen that a test checks is also walked with Tab. This has what needs other keys. */
class KeyboardInBrowserIT extends BrowserTest {
  private void type(String... keys) {
    Stream.of(keys).forEach(visitor.page().keyboard()::press);
  }

  private Locator button(String text) {
    return visitor.page().locator("button:text-is('" + text + "')").first();
  }

  @Test
  void theWalkFindsWhatAKeyboardCannotUse() {
    visitor.open("/banks");
    visitor.field("Name").waitFor();
    visitor
        .page()
        .evaluate(
            """
            () => {
              const add = (tag, id) => document.body.appendChild(
                  Object.assign(document.createElement(tag), { id, textContent: id }));
              add("div", "clicked").addEventListener("click", () => {});
              add("button", "ringless").style.outline = "none";
              add("button", "skipped").tabIndex = -1;
            }
            """);

    Assertions.assertThat(visitor.keyboardFaults())
        .satisfiesExactly(
            fault -> Assertions.assertThat(fault).contains("Click only", "clicked"),
            fault -> Assertions.assertThat(fault).contains("No visible focus", "ringless"),
            fault -> Assertions.assertThat(fault).contains("Not reached", "skipped"));
  }

  @Test
  void aDialogInADialogTakesTheFocusAndGivesItBack() {
    visitor.open("/banks/" + SmallBank.planned(api).bank().id() + "/data/donations");

    button("Edit").press("Enter");
    assertThat(visitor.page().locator("dialog :focus")).hasCount(1);
    button("Delete…").press("Enter");
    assertThat(button("Not now")).isFocused();
    type("Escape");
    assertThat(button("Delete…")).isFocused();
    type("Escape");
    assertThat(button("Edit")).isFocused();
  }

  @Test
  void arrowKeysReachAnAnswerThatIsNotTheFirst() {
    visitor.open("/banks/" + Triangle.bank(api).id() + "/data/import?kind=donations");
    visitor.bring("gifts.csv", "Date,County,Food Type,Pounds\n2020-06-20,Wake,SHELF A,70\n");

    visitor.field("Which food type is this").press("ArrowDown");
    assertThat(visitor.page().locator("select:open")).hasCount(1);
    type("ArrowDown", "ArrowDown", "Enter");

    visitor.sees("“SHELF A”: Frozen");
  }

  @Test
  void aPointOfAChartIsReadAndPicked() {
    SmallBank small = SmallBank.planned(api);
    String study =
        small
            .bank()
            .finishStudy("{'kind': 'hub', 'equityCaps': [0, 0.05], " + SmallBank.JUNE + "}");
    small.bank().awaitAt("/reports/studies/" + study, report -> report.get("complete").asBoolean());
    visitor.open("/banks/" + small.bank().id() + "/studies/" + study);

    visitor.page().locator(".chart").first().press("ArrowRight");
    type("ArrowRight");
    assertThat(visitor.page().locator(".tooltip")).containsText(Pattern.compile("at 5.points"));
    type("Enter");

    visitor.sees("In short", "between counties: 5");
  }
}
