package org.fairshare.cli.solve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairshare.cli.console.Arguments;
import org.fairshare.cli.console.PrintingCommand;
import org.fairshare.cli.console.TerminalControl;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;
import org.fairshare.optimizer.Optimizer;
import org.fairshare.optimizer.SolveControl;
import org.fairshare.optimizer.UndecidedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairshare solve}. */
@Command(
    name = "solve",
    description = {
      "Solves a scenario file, with no services.",
      "Ctrl-C stops the search and prints the best plan so far."
    },
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:A plan",
      "2:Bad input",
      "3:Infeasible: the branches or the budget cannot take in the supply",
      "4:Undecided: stopped with neither a plan within the budget nor a proof that there is none"
    },
    footer = {"%nExample:", "  fairshare solve examples/fbcenc-dry.json --set equityCap=0.06"})
public final class SolveCommand extends PrintingCommand {
  private static final int INFEASIBLE = 3;
  private static final int UNDECIDED = 4;

  @Parameters(paramLabel = "FILE", description = "The scenario, as JSON.")
  Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "name=value",
      description =
          "Overrides a parameter: shippingCostPerMile, wasteCostPerPound, truckCapacity, equityCap,"
              + " hub, fleet (as JSON), collectAll, transportBudget or exemptFullCounties."
              + " hub= means no hub.")
  List<String> overrides = new ArrayList<>();

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      description = "The proof to stop at, as a fraction of transport cost. Default: 0.001.")
  @Nullable String gap;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "When to stop with the best plan so far. Default: 60.")
  @Nullable String timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: 1.")
  String threads = "1";

  @Option(names = "--json", description = "Prints the plan alone, as JSON.")
  boolean json;

  @Override
  public Integer call() {
    Fields fields = Fields.parse(SolveArguments.read(file));
    Scenario scenario = ScenarioReader.read(fields, SolveArguments.overrides(fields, overrides));
    ObjectNode given = Json.tree(Map.of());
    given.set("--gap", Arguments.value(gap));
    given.set("--time-limit", Arguments.value(timeLimit));
    given.set("--threads", Arguments.value(threads));
    Fields options = fields.beside("", given);
    SolveLimits limits = SolveLimits.DEFAULT.overriddenBy(options, "--gap", "--time-limit");
    int threadCount = (int) options.wholeNumber("--threads", Arguments.THREADS);
    fields.finish();

    Optimizer optimizer = new Optimizer(threadCount);
    try (TerminalControl control = new TerminalControl(err(), !json)) {
      return control.exitWith(solveAndPrint(optimizer, scenario, limits, control));
    }
  }

  /** Returns the exit code. */
  private int solveAndPrint(
      Optimizer optimizer, Scenario scenario, SolveLimits limits, SolveControl control) {
    try {
      Plan plan = optimizer.solve(scenario, limits, control);
      out().println(json ? Json.tree(plan).toPrettyString() : PlanSummary.of(scenario, plan));
      return plan.status() == PlanStatus.INFEASIBLE ? INFEASIBLE : 0;
    } catch (UndecidedException undecided) {
      err().println("fairshare: " + undecided.getMessage());
      return UNDECIDED;
    }
  }
}
