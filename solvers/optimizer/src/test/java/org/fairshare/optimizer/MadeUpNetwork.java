package org.fairshare.optimizer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.Site;

/**
 * A made-up region from a seed, in the proportions of FBCENC: counties 25 miles apart with
 * log-normal need, branches in the larger ones, and supply for about a third of the need.
 */
record MadeUpNetwork(long seed, int counties, int branches) {
  private static final double DEGREES_APART = 0.36;

  /** What makes a network hard in a way of its own. */
  enum Kind {
    WASTE,
    NO_WASTE,
    TIGHT_BRANCHES,
    SMALL_TRUCKS,
    DEAR_SHIPPING,
    HUB,
    CANDIDATES
  }

  Scenario of(Kind kind) {
    Random random = new Random(seed);
    List<County> places = IntStream.range(0, counties).mapToObj(i -> county(i, random)).toList();
    double local = places.stream().mapToDouble(County::localSupply).sum();
    NationalSource source =
        NationalSource.at(new Site("source", "Source", 28.0, -82.0), Math.rint(0.15 * local));
    double room = (local + source.supply()) * (kind == Kind.TIGHT_BRANCHES ? 1.02 : 1.35);
    return ScenarioBuilder.builder()
        .name("Made up")
        .counties(places)
        .branches(branches(places, room, kind == Kind.CANDIDATES, random))
        .nationalSources(List.of(source))
        .distances(List.of())
        .parameters(
            Parameters.of(
                kind == Kind.DEAR_SHIPPING ? 15 : 0.7235,
                1.85,
                kind == Kind.SMALL_TRUCKS ? 2_000 : 11_000,
                kind == Kind.NO_WASTE ? 0.1 : 0.02,
                kind == Kind.HUB ? "b0" : null))
        .build();
  }

  private County county(int index, Random random) {
    int columns = (int) Math.ceil(Math.sqrt(2.0 * counties));
    Site site =
        new Site(
            "c" + index,
            "County " + index,
            34 + DEGREES_APART * (Math.floorDiv(index, columns) + random.nextDouble()),
            -84 + 1.2 * DEGREES_APART * (index % columns + random.nextDouble()));
    double demand = Math.rint(170_000 * Math.exp(0.9 * random.nextGaussian()));
    return County.at(
        site,
        demand,
        Math.rint(demand * (0.25 + 0.25 * random.nextExponential())),
        Math.rint(demand * random.nextDouble(0.1, 0.44)));
  }

  /**
   * With candidates, half as many again are on offer, and half of all branches are not yet there.
   */
  private List<Branch> branches(
      List<County> places, double room, boolean withCandidates, Random random) {
    Map<County, Double> appeal = new LinkedHashMap<>();
    places.forEach(county -> appeal.put(county, county.demand() * random.nextDouble()));
    int count = withCandidates ? branches * 3 / 2 : branches;
    List<County> hosts =
        places.stream().sorted(Comparator.comparing(appeal::get).reversed()).limit(count).toList();
    double[] sizes = random.doubles(count, 0.5, 1.5).toArray();
    double each = room / Arrays.stream(sizes).limit(branches).sum();
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Branch.at(
                    new Site(
                        "b" + i, "Branch " + i, hosts.get(i).latitude(), hosts.get(i).longitude()),
                    Math.rint(each * sizes[i]),
                    Math.rint(each * sizes[i] * random.nextDouble(0.25, 0.35)),
                    !withCandidates || i < count / 2))
        .toList();
  }
}
