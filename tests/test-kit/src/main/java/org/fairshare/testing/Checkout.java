package org.fairshare.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The repository's files, from a test that runs in any of its modules. */
public final class Checkout {
  public static final Path ROOT =
      Stream.iterate(Path.of("").toAbsolutePath(), Objects::nonNull, Path::getParent)
          .filter(folder -> Files.isDirectory(folder.resolve(".mvn")))
          .findFirst()
          .orElseThrow();

  /** What each release stored and answered, in a folder for each. */
  public static final Path RELEASES = ROOT.resolve("tests/releases");

  private Checkout() {}
}
