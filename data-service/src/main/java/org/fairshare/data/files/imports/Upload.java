package org.fairshare.data.files.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.fairshare.tables.files.FileLimits;

/** A request's body in a temporary file, since a workbook cannot be read as it streams in. */
record Upload(Path file) implements AutoCloseable {
  static Upload of(InputStream body, long announcedBytes) throws IOException {
    refuseIfTooLarge(announcedBytes);
    Upload upload = new Upload(Files.createTempFile("fairshare-import", null));
    try (OutputStream out = Files.newOutputStream(upload.file)) {
      refuseIfTooLarge(IOUtils.copyLarge(body, out, 0, FileLimits.FILE_BYTES + 1));
      return upload;
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }

  private static void refuseIfTooLarge(long bytes) {
    if (bytes > FileLimits.FILE_BYTES) {
      throw FileLimits.tooLarge("The file", FileLimits.FILE_BYTES, "Split it by dates.");
    }
  }
}
