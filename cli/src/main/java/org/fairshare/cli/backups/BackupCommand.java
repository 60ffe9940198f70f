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

/** {@code fairshare backup}. */
@Command(
    name = "backup",
    description = "Writes a stack's databases and secrets to one file. The stack may be running.",
    footer = {"%nExample:", "  fairshare backup --data ~/food-bank december.zip"})
public final class BackupCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec spec;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder. Default: fairshare-data.")
  Path data = DataFolder.DEFAULT;

  @Parameters(paramLabel = "FILE", description = "The zip file to make.")
  @SuppressWarnings("NullAway.Init")
  Path file;

  @Override
  public Integer call() throws IOException {
    BackupWriter.write(data, file);
    spec.commandLine()
        .getOut()
        .println("Wrote " + file + ". It holds the admin token, so keep it safe.");
    return 0;
  }
}
