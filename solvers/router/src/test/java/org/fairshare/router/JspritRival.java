package org.fairshare.router;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.termination.TimeTermination;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Window;

/** jsprit's default algorithm, with its fast regret insertion. */
final class JspritRival extends Rival {
  private static final int TRIAL_SECONDS = 5;

  JspritRival(RoutingProblem problem) {
    super(problem);
  }

  /** It cools by iterations, so a trial that is not counted finds how many fit in the time. */
  @Override
  List<List<Integer>> search(int seconds) {
    VehicleRoutingProblem model = model();
    List<Long> ends = new ArrayList<>();
    VehicleRoutingAlgorithm trial = algorithm(model, 1_000_000, TRIAL_SECONDS);
    trial.addTerminationCriterion(found -> !ends.add(System.nanoTime()));
    trial.searchSolutions();
    int half = ends.size() / 2;
    double each = (ends.get(ends.size() - 1) - ends.get(half)) / 1e9 / (ends.size() - 1 - half);
    return Solutions.bestOf(
            algorithm(model, (int) (1.5 * seconds / each), seconds).searchSolutions())
        .getRoutes()
        .stream()
        .map(
            route -> route.getActivities().stream().map(at -> at.getLocation().getIndex()).toList())
        .toList();
  }

  private static VehicleRoutingAlgorithm algorithm(
      VehicleRoutingProblem model, int iterations, int seconds) {
    VehicleRoutingAlgorithm algorithm =
        Jsprit.Builder.newInstance(model)
            .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
            .setProperty(Jsprit.Parameter.ITERATIONS, String.valueOf(iterations))
            .buildAlgorithm();
    TimeTermination clock = new TimeTermination(1_000L * seconds);
    algorithm.addTerminationCriterion(clock);
    algorithm.addListener(clock);
    return algorithm;
  }

  private VehicleRoutingProblem model() {
    var legs = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(nodes, false);
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to < nodes; to++) {
        legs.addTransportTimeAndDistance(from, to, miles[from][to], miles[from][to]);
      }
    }
    VehicleImpl vehicle =
        VehicleImpl.Builder.newInstance("truck")
            .setType(
                VehicleTypeImpl.Builder.newInstance("truck")
                    .addCapacityDimension(0, (int) truck.capacity().pounds())
                    .build())
            .setStartLocation(Location.newInstance(0))
            .setLatestArrival(Math.min(Double.MAX_VALUE, truck.latestReturn()))
            .build();
    var model =
        VehicleRoutingProblem.Builder.newInstance()
            .setRoutingCost(legs.build())
            .addVehicle(vehicle);
    for (int node = 1; node < nodes; node++) {
      Stop stop = stop(node);
      Window window = stop.openings().get(0);
      model.addJob(
          Service.Builder.newInstance(stop.id())
              .setLocation(Location.newInstance(node))
              .addSizeDimension(0, (int) stop.pounds())
              .setServiceTime(stop.minutes())
              .setTimeWindow(
                  TimeWindow.newInstance(window.from(), Math.min(Double.MAX_VALUE, window.until())))
              .build());
    }
    return model.build();
  }
}
