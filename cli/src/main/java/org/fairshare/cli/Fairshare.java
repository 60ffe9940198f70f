package org.fairshare.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.cli.backups.BackupCommand;
import org.fairshare.cli.backups.RestoreCommand;
import org.fairshare.cli.examples.SamplesCommand;
import org.fairshare.cli.installation.Installation;
import org.fairshare.cli.installation.Preparation;
import org.fairshare.cli.outlook.OutlookCommand;
import org.fairshare.cli.route.RouteCommand;
import org.fairshare.cli.solve.SolveCommand;
import org.fairshare.cli.stack.LinkCommand;
import org.fairshare.cli.stack.StackException;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code fairshare} command. */
@Command(
    name = "fairshare",
    description = "Plans a food bank's month: fairly, with little waste, at low cost.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Fairshare.Version.class,
    footer = {
      "%nExamples:",
      "  fairshare up",
      "  fairshare solve examples/fbcenc-dry.json --set equityCap=0.06",
      "  fairshare route examples/made-up-routes.json --time-limit 2",
      "  fairshare outlook examples/made-up-outlook.json",
      "  fairshare solve --help"
    })
public final class Fairshare {
  private static final List<Class<?>> COMMANDS =
      List.of(
          UpCommand.class,
          LinkCommand.class,
          SolveCommand.class,
          RouteCommand.class,
          OutlookCommand.class,
          SamplesCommand.class,
          BackupCommand.class,
          RestoreCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);
  private static final Map<String, Class<?>> SOLVING_COMMANDS =
      Map.of(
          "solve",
          SolveCommand.class,
          "route",
          RouteCommand.class,
          "outlook",
          OutlookCommand.class);

  private Fairshare() {}

  public static void main(String[] args) {
    // Jackson is slow to start, and can do that while the options are read.
    new Thread(() -> Json.tree(Map.of())).start();
    // A Windows console has a code page of its own. Everything else gets UTF-8.
    Charset charset =
        Optional.ofNullable(System.console())
            .filter(console -> Platform.CURRENT.isWindows())
            .map(Console::charset)
            .orElse(UTF_8);
    int exitCode =
        run(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            args);
    if (args.length > 0 && SOLVING_COMMANDS.containsKey(args[0])) {
      Preparation.startIfNeeded(Installation.ofThisProgram());
    }
    System.exit(exitCode);
  }

  /** Returns the exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine fairshare = new CommandLine(new Fairshare());
    // Reading every command's options would slow a short solve down.
    Class<?> solving = args.length == 0 ? null : SOLVING_COMMANDS.get(args[0]);
    (solving == null ? COMMANDS : List.of(solving)).forEach(fairshare::addSubcommand);
    return fairshare
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(Fairshare::explain)
        .execute(args);
  }

  private static int explain(Exception failure, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (failure instanceof InvalidInputException invalid) {
      int count = invalid.problems().size();
      err.println("fairshare: the input has " + (count == 1 ? "a problem:" : count + " problems:"));
      invalid
          .problems()
          .forEach(problem -> err.println("  - " + Terminal.plain(problem.sentence())));
      return ExitCode.USAGE;
    }
    err.println(
        "fairshare: " + (failure instanceof StackException ? failure.getMessage() : failure));
    return ExitCode.SOFTWARE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Fairshare " + Fairshare.class.getPackage().getImplementationVersion()};
    }
  }
}
