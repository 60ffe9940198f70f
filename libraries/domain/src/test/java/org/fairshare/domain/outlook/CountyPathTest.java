package org.fairshare.domain.outlook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One month, in which each county needs 1,000 lb of dry food and needed 1,000 lb before. */
class CountyPathTest {
  private record Case(String id, double past, double capacity, double had, double gets) {}

  private static Map<String, CountyPath> paths(Case... cases) {
    OutlookProblem problem =
        new OutlookProblem(
            List.of(SupplyMonth.certain(YearMonth.of(2027, 1), Map.of("dry", 1_000.0))),
            Map.of("dry", new FoodStore(0, 0, 0)),
            Stream.of(cases)
                .map(
                    c ->
                        new CountyNeed(
                            c.id,
                            c.id,
                            Map.of("dry", 1_000.0),
                            Map.of("dry", c.capacity),
                            c.past,
                            1_000,
                            Map.of("dry", c.had),
                            Map.of()))
                .toList(),
            OutlookWeights.DEFAULT,
            null);
    OutlookMonth month =
        OutlookMonth.of(
            problem.months().get(0),
            problem.foodTypes(),
            Stream.of(cases).collect(Collectors.toMap(Case::id, c -> Map.of("dry", c.gets))));
    return CountyPath.of(problem, List.of(month)).stream()
        .collect(Collectors.toMap(CountyPath::id, path -> path));
  }

  @Test
  void aCountyThatWasBehindGetsMoreUntilItIsBack() {
    Map<String, CountyPath> paths =
        paths(new Case("A", 400, 900, 0, 600), new Case("B", 600, 900, 0, 400));

    assertThat(paths.get("A").standings()).containsExactly(1.0);
    assertThat(paths.get("A").sentence())
        .isEqualTo(
            "A gets 20% more than its plain share, because it has had 20% less than its fairshare."
                + " It is back at its fairshare by January 2027.");
    assertThat(paths.get("B").sentence())
        .startsWith("B gets 20% less than its plain share, because it has had 20% more");
  }

  @Test
  void whatAFullCountyCannotTakeGoesToTheOthers() {
    Map<String, CountyPath> paths =
        paths(new Case("A", 500, 300, 0, 300), new Case("B", 500, 900, 0, 700));

    assertThat(paths.get("A").sentence())
        .contains("40% less", "no room for its part of the food (dry)", "It ends with 20% less");
    assertThat(paths.get("B").sentence())
        .contains("40% more", "other counties cannot take all of theirs");
  }

  @Test
  void whatHasGoneOutCannotBeTakenBack() {
    assertThat(
            paths(new Case("A", 500, 900, 700, 700), new Case("B", 500, 900, 0, 300))
                .get("A")
                .sentence())
        .contains("it has already had more than its part of this month's food");
  }
}
