package org.fairshare.optimizer;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.Site;
import org.fairshare.domain.scenario.TruckType;

/** Made-up scenarios from a seed. */
final class RandomScenarios {
  private RandomScenarios() {}

  /** A few places of every kind, now and then with zeros, candidates, a hub or too little room. */
  static Scenario small(long seed) {
    return small(seed, 1);
  }

  static Scenario small(long seed, double scale) {
    Random random = new Random(seed);
    List<County> counties =
        IntStream.range(0, random.nextInt(1, 5))
            .mapToObj(
                i ->
                    County.at(
                        site("c" + i, random),
                        scale * pounds(random, 900),
                        scale * pounds(random, 600),
                        scale * pounds(random, 300)))
            .toList();
    List<Branch> branches =
        IntStream.range(0, random.nextInt(1, 6))
            .mapToObj(
                i ->
                    Branch.at(
                        site("b" + i, random),
                        scale * pounds(random, 900),
                        random.nextInt(150),
                        random.nextInt(3) > 0))
            .toList();
    List<NationalSource> sources =
        IntStream.range(0, random.nextInt(3))
            .mapToObj(i -> NationalSource.at(site("s" + i, random), scale * pounds(random, 300)))
            .toList();
    Parameters parameters =
        Parameters.of(
            pick(random, 0, 0.2, 0.7, 3),
            pick(random, 0, 0.5, 1.85, 10),
            pick(random, 70, 100, 250, 5000),
            pick(random, 0, 0.02, 0.2, 2),
            random.nextInt(4) == 0 ? "b0" : null);
    List<Distance> distances =
        List.of(
            new Distance("c0", "b0", random.nextInt(50)),
            new Distance("b0", "c0", random.nextInt(50)));
    return ScenarioBuilder.builder()
        .name("Small " + seed)
        .counties(counties)
        .branches(branches)
        .nationalSources(sources)
        .distances(distances)
        .parameters(parameters)
        .build();
  }

  /** The same, and by chance with any of the rules that go past the paper. */
  static Scenario extended(long seed) {
    Scenario paper = small(seed);
    Random random = new Random(~seed);
    Parameters parameters = paper.parameters().withCollectAll(random.nextBoolean());
    if (random.nextInt(3) == 0) {
      parameters =
          parameters.withFleet(
              List.of(
                  new TruckType("van", 60, pick(random, 0.3, 0.5)),
                  new TruckType("box", 150, 0.75),
                  new TruckType("trailer", 400, pick(random, 1.2, 2))));
    }
    if (random.nextInt(3) == 0) {
      parameters = parameters.withTransportBudget((double) random.nextInt(600));
    }
    boolean midMonth = random.nextBoolean();
    return paper
        .with(parameters)
        .with(
            paper.counties().stream()
                .map(county -> county.withAlreadyDelivered(midMonth ? pounds(random, 200) : 0))
                .toList(),
            paper.branches().stream()
                .map(branch -> branch.withOpeningStock(midMonth ? pounds(random, 150) : 0))
                .toList());
  }

  /** The same scenario, with full counties exempt. */
  static Scenario exempting(Scenario scenario) {
    return scenario.with(scenario.parameters().withExemptFullCounties(true));
  }

  /** Far too hard to prove exactly in the time that a test gives it. */
  static Scenario hard() {
    Random random = new Random(1);
    List<County> counties =
        IntStream.range(0, 80)
            .mapToObj(i -> County.at(site("c" + i, random), 900, 900, random.nextDouble(100, 500)))
            .toList();
    List<Branch> branches =
        IntStream.range(0, 12)
            .mapToObj(i -> Branch.at(site("b" + i, random), 2500, 300, i < 4))
            .toList();
    return ScenarioBuilder.builder()
        .name("Hard")
        .counties(counties)
        .branches(branches)
        .nationalSources(List.of())
        .distances(List.of())
        .parameters(Parameters.of(0.7, 5, 110, 0.1, null))
        .build();
  }

  private static Site site(String id, Random random) {
    return new Site(id, id, random.nextDouble(35, 36), random.nextDouble(-79, -78));
  }

  private static double pounds(Random random, int most) {
    return random.nextInt(8) == 0 ? 0 : random.nextInt(most * 4) / 4.0;
  }

  static double pick(Random random, double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
