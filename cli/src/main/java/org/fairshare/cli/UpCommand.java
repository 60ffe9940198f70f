package org.fairshare.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fairshare.cli.backups.BackupOptions;
import org.fairshare.cli.backups.BackupSchedule;
import org.fairshare.cli.backups.BackupWriter;
import org.fairshare.cli.examples.Examples;
import org.fairshare.cli.installation.Installation;
import org.fairshare.cli.stack.DataFolder;
import org.fairshare.cli.stack.DataFolderCommand;
import org.fairshare.cli.stack.KafkaBroker;
import org.fairshare.cli.stack.Ports;
import org.fairshare.cli.stack.RoadExtract;
import org.fairshare.cli.stack.Stack;
import org.fairshare.cli.stack.Supervisor;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fairshare up}. */
@Command(
    name = "up",
    description = {
      "Starts Kafka, PostgreSQL and the four services on this machine.",
      "Ctrl-C stops them all."
    },
    sortOptions = false,
    footer = {"%nExample:", "  fairshare up --port 9000 --data ~/food-bank --solvers 2"})
public final class UpCommand extends DataFolderCommand {
  private static final Range PORTS = new Range("a port", 1, 65_535);
  private static final Range SOLVERS =
      new Range("a number of solvers", 1, KafkaBroker.MOST_SOLVERS);

  @Option(names = "--port", paramLabel = "PORT", description = "The gateway's port. Default: 8080.")
  int port = 8080;

  @Option(
      names = "--solvers",
      paramLabel = "N",
      description = "How many solvers to start. Default: 1.")
  int solvers = 1;

  @Option(
      names = "--roads",
      paramLabel = "FILE",
      description =
          "An OpenStreetMap extract, such as ohio.osm.pbf, for the trucks' miles and times."
              + " Default: estimates.")
  @Nullable Path roads;

  @Option(
      names = "--no-examples",
      description = "Leaves the two example food banks out of a new data folder.")
  boolean noExamples;

  @Mixin BackupOptions backups = new BackupOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Fields options = Fields.of(Json.tree(Map.of("--port", port, "--solvers", solvers)));
    options.number("--port", PORTS);
    options.number("--solvers", SOLVERS);
    if (roads != null && !(Files.isRegularFile(roads) && Files.isReadable(roads))) {
      options.note(
          new Problem(
              "--roads",
              roads.toString(),
              "is not a file that can be read",
              "Give the path of an OpenStreetMap extract, such as ohio.osm.pbf."));
    }
    options.finish();
    Optional<BackupSchedule> schedule = backups.schedule(data);

    PrintWriter out = out();
    Installation installation = Installation.ofThisProgram();
    Ports ports = new Ports(port);
    try (DataFolder folder = DataFolder.open(data)) {
      try (Supervisor supervisor = new Supervisor(installation, folder, out)) {
        Examples examples = new Examples(folder, supervisor, out);
        if (!noExamples) {
          examples.wantIfFolderIsNew();
        }
        new Stack(installation, folder, ports, supervisor, out)
            .start(
                solvers,
                Optional.ofNullable(roads).map(RoadExtract::new),
                (gateway, token) -> {
                  examples.loadIfPending(gateway, token);
                  supervisor.endIfStopping();
                });
        schedule.ifPresent(
            due -> due.start(file -> BackupWriter.writeWhileRunning(folder.root(), file), out));
        supervisor.keepRunning();
      } catch (Supervisor.Stopping askedToStop) {
        return 0;
      }
    }
    return 0;
  }
}
