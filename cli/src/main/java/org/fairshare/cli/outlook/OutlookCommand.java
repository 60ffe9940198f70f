package org.fairshare.cli.outlook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import org.fairshare.cli.console.Arguments;
import org.fairshare.cli.console.PrintingCommand;
import org.fairshare.cli.console.TerminalControl;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.outlook.Futures;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookReader;
import org.fairshare.outlook.OutlookSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairshare outlook}. */
@Command(
    name = "outlook",
    description = {
      "Plans the pounds of the coming months from a problem file, with no services.",
      "Ctrl-C stops the search and prints the best outlook so far."
    },
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:An outlook", "2:Bad input"},
    footer = {"%nExample:", "  fairshare outlook examples/made-up-outlook.json --futures 30"})
public final class OutlookCommand extends PrintingCommand {

  @Parameters(paramLabel = "FILE", description = "The problem, as JSON.")
  Path file = Path.of("");

  @Option(
      names = "--futures",
      paramLabel = "N",
      description =
          "Chooses the first month against this many sampled futures. Default: as the file says.")
  @Nullable String futures;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds those futures. Default: 1.")
  @Nullable String seed;

  @Option(names = "--json", description = "Prints the outlook alone, as JSON.")
  boolean json;

  @Override
  public Integer call() {
    OutlookProblem problem = problem();
    try (TerminalControl control = new TerminalControl(err(), false)) {
      Outlook outlook = OutlookSolver.solve(problem, control::isCancelled);
      out()
          .println(
              json ? Json.tree(outlook).toPrettyString() : OutlookSummary.of(problem, outlook));
      return control.exitWith(0);
    }
  }

  private OutlookProblem problem() {
    Fields fields =
        Fields.parse(
            Arguments.read(
                "FILE",
                file,
                Fields.MOST_BYTES,
                "an outlook problem, such as examples/made-up-outlook.json"));
    OutlookProblem problem = OutlookReader.read(fields);
    ObjectNode given = Json.tree(Map.of());
    given.set("--futures", Arguments.value(futures));
    given.set("--seed", Arguments.value(seed));
    Fields options = fields.beside("", given);
    Futures asked = Futures.read(options, "--futures", "--seed");
    if (futures != null) {
      problem = problem.withFutures(asked);
      OutlookReader.checkSize(problem, options, "--futures");
    } else if (seed != null) {
      options.reject("--seed", "has no futures to seed", "Give --futures too.");
    }
    if (asked != null
        && problem.months().stream().allMatch(month -> month.uncertainty().isEmpty())) {
      options.reject(
          "--futures",
          "would all be alike, since no month has an uncertainty",
          "Give the later months one, like \"uncertainty\": {\"dry\": 0.2}.");
    }
    fields.finish();
    return problem;
  }
}
