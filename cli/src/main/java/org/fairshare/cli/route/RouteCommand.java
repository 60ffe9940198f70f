package org.fairshare.cli.route;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairshare.cli.console.Arguments;
import org.fairshare.cli.console.PrintingCommand;
import org.fairshare.cli.console.TerminalControl;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.JsonSyntax;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.RoutingProblemReader;
import org.fairshare.router.RouteLimits;
import org.fairshare.router.Router;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairshare route}. */
@Command(
    name = "route",
    description = {
      "Routes the trucks of a problem file, with no services.",
      "Ctrl-C stops the search and prints the best routes so far."
    },
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:Routes, even if some stops are unserved", "2:Bad input"},
    footer = {"%nExample:", "  fairshare route examples/made-up-routes.json --time-limit 2"})
public final class RouteCommand extends PrintingCommand {
  private static final double DEFAULT_SECONDS = 10;
  private static final Range SECONDS = new Range("seconds", 0.001, RouteLimits.MOST_SECONDS);

  private static final Range COUNT = new Range("a whole number", 0, 1e15);

  @Parameters(paramLabel = "FILE", description = "The problem, as JSON.")
  Path file = Path.of("");

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "How long to search. Default: 10, or 3600 with --iterations.")
  @Nullable String timeLimit;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Stops each thread after this many. One thread then repeats its routes.")
  @Nullable String iterations;

  @Option(names = "--threads", paramLabel = "N", description = "The threads to use. Default: 1.")
  String threads = "1";

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
  String seed = "1";

  @Option(
      names = "--start",
      paramLabel = "ROUTES",
      description = "Starts from these routes: an earlier answer, as JSON.")
  @Nullable Path startFile;

  @Option(
      names = "--pin",
      paramLabel = "STOP",
      description = "Keeps a stop on the truck and the day of --start. May be repeated.")
  List<String> pinned = new ArrayList<>();

  @Option(
      names = "--move-cost",
      paramLabel = "DOLLARS",
      description =
          "What moving a stop from its truck in --start must save; twice that for another day."
              + " Default: 0.")
  @Nullable String moveCost;

  @Option(names = "--json", description = "Prints the routes alone, as JSON.")
  boolean json;

  @Override
  public Integer call() {
    Fields fields =
        RoutingProblemReader.parse(
            Arguments.read(
                "FILE",
                file,
                RoutingProblemReader.MOST_BYTES,
                "a routing problem, such as examples/made-up-routes.json"));
    RoutingProblem problem = RoutingProblemReader.read(fields);
    Fields options = fields.beside("", options());
    RouteLimits limits = limits(options);
    int threadCount = (int) options.wholeNumber("--threads", Arguments.THREADS);
    double dollarsToMove = options.number("--move-cost", Range.DOLLARS, 0);
    List<Itinerary> earlier = startingRoutes(fields, options);
    fields.finish();
    Start start = new Start(earlier, Set.copyOf(pinned), dollarsToMove);

    PrintWriter err = err();
    List<String> unknown = start.idsUnknownTo(problem);
    if (!unknown.isEmpty()) {
      err.println(
          "fairshare: skipping what --start names and the problem lacks: "
              + Figures.some(unknown, 10));
    }
    try (TerminalControl control = new TerminalControl(err, !json)) {
      Routes routes = new Router(threadCount).route(problem, start, limits, control);
      out().println(json ? Json.tree(routes).toPrettyString() : RoutesSummary.of(problem, routes));
      return control.exitWith(0);
    }
  }

  private ObjectNode options() {
    ObjectNode given = Json.tree(Map.of());
    given.set("--time-limit", Arguments.value(timeLimit));
    given.set("--iterations", Arguments.value(iterations));
    given.set("--threads", Arguments.value(threads));
    given.set("--seed", Arguments.value(seed));
    given.set("--move-cost", Arguments.value(moveCost));
    return given;
  }

  private static RouteLimits limits(Fields options) {
    boolean counted = options.has("--iterations");
    return new RouteLimits(
        options.number(
            "--time-limit", SECONDS, counted ? RouteLimits.MOST_SECONDS : DEFAULT_SECONDS),
        counted ? options.wholeNumber("--iterations", COUNT) : null,
        options.wholeNumber("--seed", COUNT));
  }

  private List<Itinerary> startingRoutes(Fields fields, Fields options) {
    if (startFile != null) {
      byte[] answer =
          Arguments.read(
              "--start", startFile, Fields.MOST_BYTES, "an answer of fairshare route --json");
      try {
        return Start.readRoutes(fields.beside("--start", JsonSyntax.parse(answer)));
      } catch (UnreadableInputException e) {
        Problem fault = e.problems().get(0);
        options.note(new Problem("--start", startFile.toString(), fault.message(), fault.fix()));
      }
    } else if (moveCost != null || !pinned.isEmpty()) {
      options.reject(
          "--start", "is missing", "Give the routes that --pin and --move-cost keep to.");
    }
    return List.of();
  }
}
