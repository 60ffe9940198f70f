package org.fairshare.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.fairshare.cli.Platform;

/** Keeps other users out of files. On Windows, a file takes the rights of its folder instead. */
public final class OwnerOnly {
  private OwnerOnly() {}

  public static Path restrict(Path path) throws IOException {
    return Platform.CURRENT.isWindows()
        ? path
        : Files.setPosixFilePermissions(
            path,
            PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
  }
}
