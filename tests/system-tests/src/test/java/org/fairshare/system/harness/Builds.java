package org.fairshare.system.harness;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The launchers that a benchmark compares: this build's, and that of an earlier one if -Dbefore
 * names its folder.
 */
public final class Builds {
  private Builds() {}

  /** By the name that their figures get. */
  public static Map<String, Path> launchers() {
    Map<String, Path> launchers = new LinkedHashMap<>(Map.of("now", Product.LAUNCHER));
    Optional.ofNullable(System.getProperty("before"))
        .ifPresent(folder -> launchers.put("before", Path.of(folder, "bin/fairshare")));
    return launchers;
  }
}
