package org.fairshare.data.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.measures.Reach;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;

/** Which points a study solves: those that the caller lists, else the paper's. */
sealed interface StudyDesign {
  int MOST_POINTS = 500;

  /** 0 to 0.10, in steps of 0.01. */
  List<Double> PAPER_CAPS = IntStream.rangeClosed(0, 10).mapToObj(step -> step / 100.0).toList();

  List<Parameters> pointsFor(Scenario scenario);

  /** Reads the fields that this kind of study has beyond a run's. */
  static StudyDesign read(StudyKind kind, Fields body) {
    return switch (kind) {
      case FRONTIER -> new Frontier(capsIn(body, List.of()));
      case HUB -> new Hub(capsIn(body, PAPER_CAPS), body.optionalText("hub", Format.ID));
      case SENSITIVITY -> Sensitivity.read(body);
    };
  }

  private static List<Double> capsIn(Fields body, List<Double> otherwise) {
    return body.numbers("equityCaps", Parameters.EQUITY_CAP, MOST_POINTS / 2, otherwise);
  }

  /** The knee is always a point. With no caps given, the points reach past it. */
  record Frontier(List<Double> caps) implements StudyDesign {
    private static final int STEPS_PAST_THE_PAPER = 5;

    @Override
    public List<Parameters> pointsFor(Scenario scenario) {
      double knee = Math.min(new Reach(scenario).knee(), Parameters.EQUITY_CAP.most());
      return Stream.concat(caps.isEmpty() ? reaching(knee) : caps.stream(), Stream.of(knee))
          .distinct()
          .sorted()
          .map(scenario.parameters()::withEquityCap)
          .toList();
    }

    private static Stream<Double> reaching(double knee) {
      double last = Collections.max(PAPER_CAPS);
      double step = Figures.roundUp(Math.max(0, knee - last) / STEPS_PAST_THE_PAPER, 2);
      return Stream.concat(
          PAPER_CAPS.stream(),
          IntStream.rangeClosed(1, STEPS_PAST_THE_PAPER)
              .mapToObj(n -> Figures.round(last + n * step, 2)));
    }
  }

  /** Each cap twice: direct, and then through the hub. */
  record Hub(List<Double> caps, Optional<String> branch) implements StudyDesign {
    @Override
    public List<Parameters> pointsFor(Scenario scenario) {
      String hub =
          branch
              .or(() -> scenario.hub().map(Branch::id))
              .or(
                  () ->
                      scenario.branches().stream()
                          .max(
                              Comparator.comparing(Branch::existing)
                                  .thenComparingDouble(Branch::capacity))
                          .map(Branch::id))
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          new Problem(
                              "branches", null, "are missing", "Add a branch to be the hub.")));
      List<Parameters> networks =
          List.of(scenario.parameters().withHub(null), scenario.parameters().withHub(hub));
      networks.forEach(network -> requireLanes(scenario, network));
      return caps.stream()
          .flatMap(cap -> networks.stream().map(network -> network.withEquityCap(cap)))
          .toList();
    }

    /**
     * The two networks use different lanes, so each can lack a distance that the other needs not.
     */
    private static void requireLanes(Scenario scenario, Parameters network) {
      Fields fields = Fields.of(Json.tree(scenario.with(network.withHub(null))));
      ScenarioReader.read(fields, fields.beside("", Json.tree(network)));
      fields.finish();
    }
  }

  /** Every combination of the three lists. */
  record Sensitivity(List<Double> caps, List<Double> trucks, List<Double> costs)
      implements StudyDesign {
    static Sensitivity read(Fields body) {
      Sensitivity grid =
          new Sensitivity(
              capsIn(body, List.of(0.0, 0.05, 0.1)),
              body.numbers(
                  "truckCapacities",
                  Parameters.TRUCK,
                  MOST_POINTS,
                  List.of(2_000.0, 4_000.0, 6_000.0, 11_000.0)),
              body.numbers(
                  "shippingCosts", Range.RATE, MOST_POINTS, List.of(0.0, 0.7235, 5.0, 10.0, 15.0)));
      int points = grid.caps.size() * grid.trucks.size() * grid.costs.size();
      if (points > MOST_POINTS) {
        body.reject(
            "shippingCosts",
            "with truckCapacities and equityCaps gives " + Figures.number(points) + " points",
            "Shorten the lists, to " + MOST_POINTS + " points at most.");
      }
      return grid;
    }

    @Override
    public List<Parameters> pointsFor(Scenario scenario) {
      List<Parameters> points = new ArrayList<>();
      for (double cap : caps) {
        for (double truck : trucks) {
          costs.forEach(
              cost -> points.add(scenario.parameters().withEquityCap(cap).withTrucks(truck, cost)));
        }
      }
      return points;
    }
  }
}
