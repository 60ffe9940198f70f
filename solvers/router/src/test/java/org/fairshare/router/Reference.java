package org.fairshare.router;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairshare.domain.Json;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.RoutingProblemReader;
import org.fairshare.testing.SharedFiles;

/** A problem from the reference files beside the checkout, and their checker in Python. */
record Reference(Path file, RoutingProblem problem) {

  private static final Path WORK = Path.of("target");

  /** A file of {@code routing/}. An instance of the literature is converted first. */
  static Reference named(String name) throws IOException, InterruptedException {
    Path file = SharedFiles.named("routing/" + name);
    if (name.endsWith(".vrp")) {
      Path converted = WORK.resolve(name + ".json");
      SharedFiles.runTool("from_vrplib.py", converted, file);
      file = converted;
    }
    return new Reference(file, RoutingProblemReader.read(Files.readAllBytes(file)));
  }

  static Reference of(RoutingProblem problem) throws IOException {
    return new Reference(
        Files.writeString(WORK.resolve("problem.json"), Json.write(problem)), problem);
  }

  /** The best known cost of each instance of the literature. */
  static Map<String, Double> bestKnown() throws IOException {
    Map<String, Double> costs = new LinkedHashMap<>();
    Files.readAllLines(SharedFiles.named("routing/best-known.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", 2))
        .forEach(cells -> costs.put(cells[0], Double.valueOf(cells[1])));
    return costs;
  }

  /** Fails unless the routes pass the reference checker. */
  Routes checked(Routes routes) throws IOException, InterruptedException {
    Path answer = Files.writeString(WORK.resolve("routes.json"), Json.write(routes));
    SharedFiles.runTool("check_routes.py", WORK.resolve("check.txt"), file, answer);
    return routes;
  }
}
