package org.fairshare.cli.backups;

import java.io.IOException;
import java.nio.file.Path;
import org.fairshare.cli.stack.DataFolderCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fairshare restore}. */
@Command(
    name = "restore",
    description = "Makes a new data folder from a backup.",
    footer = {"%nExample:", "  fairshare restore --data ~/restored december.zip"})
public final class RestoreCommand extends DataFolderCommand {

  @Parameters(paramLabel = "FILE", description = "A file from fairshare backup.")
  @SuppressWarnings("NullAway.Init")
  Path file;

  @Override
  public Integer call() throws IOException {
    Backup.restore(file, data);
    out().println("Restored. Start it with: fairshare up --data " + data);
    return 0;
  }
}
