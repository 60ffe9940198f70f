package org.fairshare.cli.backups;

import java.io.IOException;
import java.nio.file.Path;
import org.fairshare.cli.stack.DataFolderCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fairshare backup}. */
@Command(
    name = "backup",
    description = "Writes a stack's databases and secrets to one file. The stack may be running.",
    footer = {"%nExample:", "  fairshare backup --data ~/food-bank december.zip"})
public final class BackupCommand extends DataFolderCommand {

  @Parameters(paramLabel = "FILE", description = "The zip file to make.")
  @SuppressWarnings("NullAway.Init")
  Path file;

  @Override
  public Integer call() throws IOException {
    BackupWriter.write(data, file);
    out().println("Wrote " + file + ". It holds the admin token, so keep it safe.");
    return 0;
  }
}
