package org.fairshare.router;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Window;

/** OR-Tools' router: savings, then guided local search, with its tables on the native side. */
final class OrToolsRival extends Rival {
  OrToolsRival(RoutingProblem problem) {
    super(problem);
    Loader.loadNativeLibraries();
  }

  @Override
  List<List<Integer>> search(int seconds) {
    RoutingIndexManager indexes = new RoutingIndexManager(nodes, problem.trucks().size(), 0);
    RoutingModel model = new RoutingModel(indexes);
    model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(table(false)));
    long[] pounds =
        IntStream.range(0, nodes)
            .mapToLong(node -> node == 0 ? 0 : Math.round(stop(node).pounds()))
            .toArray();
    model.addDimension(
        model.registerUnaryTransitVector(pounds),
        0,
        Math.round(truck.capacity().pounds()),
        true,
        "load");
    if (hasWindows()) {
      addWindows(model, indexes);
    }
    Assignment found =
        model.solveWithParameters(
            main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.SAVINGS)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds(seconds))
                .build());
    List<List<Integer>> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < problem.trucks().size(); vehicle++) {
      List<Integer> visits = new ArrayList<>();
      long at = found.value(model.nextVar(model.start(vehicle)));
      for (; !model.isEnd(at); at = found.value(model.nextVar(at))) {
        visits.add(indexes.indexToNode(at));
      }
      routes.add(visits);
    }
    return routes;
  }

  private void addWindows(RoutingModel model, RoutingIndexManager indexes) {
    long horizon = tenths(truck.latestReturn());
    model.addDimension(model.registerTransitMatrix(table(true)), horizon, horizon, false, "time");
    RoutingDimension time = model.getMutableDimension("time");
    for (int node = 1; node < nodes; node++) {
      Window window = stop(node).openings().get(0);
      time.cumulVar(indexes.nodeToIndex(node))
          .setRange(tenths(window.from()), tenths(window.until()));
    }
  }

  private long[][] table(boolean withWork) {
    long[][] table = new long[nodes][];
    for (int from = 0; from < nodes; from++) {
      double work = withWork && from > 0 ? stop(from).minutes() : 0;
      table[from] = Arrays.stream(miles[from]).mapToLong(leg -> tenths(leg + work)).toArray();
    }
    return table;
  }

  private static long tenths(double value) {
    return Math.round(10 * value);
  }
}
