package org.fairshare.cli.backups;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fairshare.cli.stack.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairshare restore}. */
@Command(
    name = "restore",
    description = "Makes a new data folder from a backup.",
    footer = {"%nExample:", "  fairshare restore --data ~/restored december.zip"})
public final class RestoreCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec spec;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder to make. Default: fairshare-data.")
  Path data = DataFolder.DEFAULT;

  @Parameters(paramLabel = "FILE", description = "A file from fairshare backup.")
  @SuppressWarnings("NullAway.Init")
  Path file;

  @Override
  public Integer call() throws IOException {
    Backup.restore(file, data);
    spec.commandLine().getOut().println("Restored. Start it with: fairshare up --data " + data);
    return 0;
  }
}
