package org.fairshare.cli.up;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** The PostgreSQL programs, unpacked from the archive on the class path. */
record PostgresBinaries(Path home) {
  private static final List<String> ARCHIVES =
      List.of(
          "/postgres-linux-x86_64.txz",
          "/postgres-linux-arm_64.txz",
          "/postgres-darwin-x86_64.txz");

  static PostgresBinaries unpackInto(DataFolder folder) throws IOException, InterruptedException {
    byte[] archive;
    try (InputStream in = findArchive().openStream()) {
      archive = in.readAllBytes();
    }
    // Named for its content, so that a later release's programs are unpacked anew.
    String name = "postgres-programs-" + DigestUtils.sha256Hex(archive).substring(0, 8);
    return new PostgresBinaries(folder.folderOnce(name, into -> unpack(archive, into)));
  }

  List<String> command(String program, String... arguments) {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      // PostgreSQL refuses root. In a user namespace of its own, it sees another user.
      command.addAll(List.of("unshare", "--user"));
    }
    command.add(home.resolve("bin").resolve(program).toString());
    command.addAll(List.of(arguments));
    return command;
  }

  private static URL findArchive() {
    return ARCHIVES.stream()
        .flatMap(name -> Stream.ofNullable(PostgresBinaries.class.getResource(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new StackException(
                    "The installation lacks PostgreSQL. Run mvn clean, and start again."));
  }

  private static void unpack(byte[] archive, Path into) throws IOException {
    try (var tar =
        new TarArchiveInputStream(new XZCompressorInputStream(new ByteArrayInputStream(archive)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path target = entry.resolveIn(into);
        Files.createDirectories(entry.isDirectory() ? target : target.getParent());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Files.copy(tar, target);
          target.toFile().setExecutable(true);
        }
      }
    }
  }
}
