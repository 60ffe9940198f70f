package org.fairshare.cli.backups;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.output.ProxyOutputStream;

/** Writes a file, and gives up before it takes the last of its disk. */
final class SparingStream extends ProxyOutputStream {
  private final FileStore disk;
  private final long spare;

  private SparingStream(OutputStream file, FileStore disk, long spare) {
    super(file);
    this.disk = disk;
    this.spare = spare;
  }

  /** It leaves {@code spare} bytes of the disk free. With 0 it does not look. */
  static OutputStream to(Path file, long spare) throws IOException {
    if (spare == 0) {
      return Files.newOutputStream(file);
    }
    FileStore disk = Files.getFileStore(file);
    return new SparingStream(Files.newOutputStream(file), disk, spare);
  }

  @Override
  protected void beforeWrite(int bytes) throws IOException {
    if (disk.getUsableSpace() - bytes < spare) {
      throw new IOException(
          "The backup would leave the stack less than %d MiB of its disk. Make room, or back up to another disk."
              .formatted(spare >> 20));
    }
  }
}
