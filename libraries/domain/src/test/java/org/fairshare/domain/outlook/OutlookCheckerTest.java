package org.fairshare.domain.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutlookCheckerTest {
  private final OutlookProblem problem = OutlookReaderTest.read(OutlookReaderTest.GOOD);

  private List<OutlookMonth> giving(double december, double january) {
    OutlookMonth first =
        OutlookMonth.of(
            problem.months().get(0), problem.foodTypes(), Map.of("a", Map.of("dry", december)));
    return List.of(
        first,
        OutlookMonth.of(
            problem.months().get(1),
            first.leaves(problem.foodTypes()),
            Map.of("a", Map.of("dry", january))));
  }

  private List<String> broken(List<OutlookMonth> months) {
    return OutlookChecker.brokenRules(
        problem, new Outlook(months, Score.of(problem, months), 0, 0));
  }

  @Test
  void whatIsLeftIsKeptAsFarAsItKeepsAndFits() {
    List<OutlookMonth> months = giving(500, 150);

    assertThat(broken(months)).isEmpty();
    assertThat(months.get(0).stock("dry")).isEqualTo(150);
    assertThat(months.get(0).spoiled("dry")).isEqualTo(250);
    // (1000 × 0.5² + 1000 × 0.85² + 4 × 2000 × (0.45 - 0.325)²) ÷ 2000
    assertThat(Score.of(problem, months)).isCloseTo(0.54875, within(1e-12));
  }

  @Test
  void findsEachBrokenRule() {
    assertThat(broken(giving(500, 160))).containsExactly("2027-01: 10.0 lb more dry than there is");
    assertThat(broken(giving(960, 0))).contains("2026-12: a cannot take 960.0 lb of dry");
    assertThat(broken(giving(500, 0).subList(0, 1)))
        .containsExactly("the months differ from the problem's");
    assertThat(broken(List.of(giving(500, 0).get(0), giving(800, 0).get(1))))
        .containsExactly("2027-01: the stock and spoilage of dry do not follow from the pounds");
    assertThat(OutlookChecker.brokenRules(problem, new Outlook(giving(500, 150), 0.5, 0, 0)))
        .singleElement()
        .asString()
        .contains("but scores 0.548");
  }
}
