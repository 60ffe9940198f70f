package org.fairshare.cli.stack;

import java.nio.file.Path;
import org.fairshare.cli.console.PrintingCommand;
import picocli.CommandLine.Option;

/** A command that works on a data folder. */
public abstract class DataFolderCommand extends PrintingCommand {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder where everything is kept. Default: fairshare-data.")
  protected Path data = Path.of("fairshare-data");
}
