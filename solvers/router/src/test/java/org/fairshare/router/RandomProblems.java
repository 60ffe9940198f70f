package org.fairshare.router;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.routing.problem.Capacity;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.Depot;
import org.fairshare.domain.routing.problem.GreatCircle;
import org.fairshare.domain.routing.problem.Location;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.TravelTable;
import org.fairshare.domain.routing.problem.Truck;
import org.fairshare.domain.routing.problem.Window;

/** Made-up problems in which every rule is on, and most of them bind. */
final class RandomProblems {
  private static final List<LocalDate> DAYS =
      List.of(LocalDate.parse("2027-01-04"), LocalDate.parse("2027-01-05"));

  private final Random random;

  RandomProblems(long seed) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Travel is by the great circle, so a detour never saves time. */
  RoutingProblem onTheGlobe(int stops, int trucks) {
    List<Depot> depots = List.of(depot("north"), depot("south"));
    List<Truck> fleet = IntStream.range(0, trucks).mapToObj(i -> truck("t" + i)).toList();
    return new RoutingProblem(
        DAYS,
        depots,
        fleet,
        IntStream.range(0, stops).mapToObj(i -> stop("s" + i, fleet)).toList(),
        new GreatCircle(1.3, 40));
  }

  /** Each leg is drawn by itself, so the table is not symmetric and is full of shortcuts. */
  RoutingProblem withAWildTable(int stops, int trucks) {
    RoutingProblem problem = onTheGlobe(stops, trucks);
    List<String> places =
        Stream.<Location>concat(problem.depots().stream(), problem.stops().stream())
            .map(Location::id)
            .toList();
    return new RoutingProblem(
        DAYS,
        problem.depots(),
        problem.trucks(),
        problem.stops(),
        new TravelTable(places, table(places.size(), 60), table(places.size(), 90)));
  }

  private double[][] table(int size, double most) {
    return Stream.generate(() -> random.doubles(size, 0, most).toArray())
        .limit(size)
        .toArray(double[][]::new);
  }

  private Depot depot(String id) {
    return new Depot(id, id, latitude(), longitude(), null, random.nextInt(40));
  }

  private Truck truck(String id) {
    return new Truck(
        id,
        depotId(),
        new Capacity(random.nextInt(3_000, 8_000), sometimes(0.7, random.nextDouble(4, 10))),
        random.nextDouble() < 0.7,
        random.nextDouble(0.5, 1.5),
        random.nextInt(3) * 20,
        random.nextInt(3) * 40,
        random.nextInt(360, 480),
        sometimes(0.7, random.nextDouble(900, 1_100)),
        sometimes(0.7, random.nextDouble(240, 600)),
        random.nextInt(1, 4),
        sometimes(0.3, List.of(day())));
  }

  private Stop stop(String id, List<Truck> fleet) {
    return new Stop(
        id,
        id,
        latitude(),
        longitude(),
        null,
        null,
        cargo(0.8),
        cargo(0.4),
        random.nextDouble() < 0.3,
        random.nextInt(30),
        sometimes(0.8, Stream.generate(this::window).limit(random.nextInt(1, 4)).toList()),
        sometimes(0.1, depotId()),
        sometimes(
            0.1, fleet.stream().map(Truck::id).filter(each -> random.nextBoolean()).toList()));
  }

  private Cargo cargo(double chance) {
    return random.nextDouble() < chance
        ? new Cargo(random.nextInt(100, 3_500), random.nextInt(5))
        : Cargo.NONE;
  }

  private Window window() {
    int from = random.nextInt(400, 900);
    return new Window(sometimes(0.6, day()), from, from + random.nextInt(180));
  }

  private String depotId() {
    return random.nextBoolean() ? "north" : "south";
  }

  private LocalDate day() {
    return DAYS.get(random.nextInt(DAYS.size()));
  }

  private double latitude() {
    return random.nextDouble(35.5, 36);
  }

  private double longitude() {
    return random.nextDouble(-79, -78.4);
  }

  private <T> T sometimes(double chance, T value) {
    return random.nextDouble() < chance ? value : null;
  }
}
