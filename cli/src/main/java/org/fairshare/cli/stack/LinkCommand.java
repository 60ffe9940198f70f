package org.fairshare.cli.stack;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine.Command;

/** {@code fairshare link}. */
@Command(
    name = "link",
    description =
        "Prints a new sign-in link for a running stack. It works once, within 15 minutes.",
    footer = {"%nExample:", "  fairshare link --data ~/food-bank"})
public final class LinkCommand extends DataFolderCommand {

  @Override
  public Integer call() throws IOException, InterruptedException {
    // Whatever has the port of a stack that has stopped must not be sent its token.
    if (!DataFolder.isInUse(data)) {
      throw new StackException(
          "Nothing is running on "
              + data
              + ". Start it with fairshare up, or name another folder with --data.");
    }
    try {
      URI gateway = URI.create(Files.readString(data.resolve(SignInLink.GATEWAY_FILE)));
      out()
          .println(SignInLink.from(gateway, Files.readString(data.resolve("admin-token")).strip()));
    } catch (NoSuchFileException | ConnectException starting) {
      throw new StackException("The stack is still starting. Wait for its Ready: line.", starting);
    }
    return 0;
  }
}
