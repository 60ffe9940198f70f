package org.fairshare.cli.stack;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.cli.Platform;

/** The options of each Java process of the stack, chosen for a laptop with few cores. */
record JavaProfile(List<String> options) {
  /** A process that mostly waits starts faster, and holds less, without the optimizing compiler. */
  private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

  /** A heap starts small, since Java soon touches all that it has and never gives it back. */
  private static final String SMALL_START = "-Xms40m";

  static final JavaProfile WATCHDOG = new JavaProfile(List.of(QUICK_COMPILER, "-Xmx16m"));
  static final JavaProfile BROKER =
      new JavaProfile(List.of(QUICK_COMPILER, SMALL_START, "-Xmx512m"));
  static final JavaProfile LIGHT_SERVICE = BROKER;
  static final JavaProfile SOLVER = withLateOptimizing("-Xms64m", "-Xmx2g");

  static JavaProfile ofDataService(long moreMebibytes) {
    return withLateOptimizing("-Xms96m", "-Xmx" + (512 + moreMebibytes) + "m");
  }

  /**
   * A long solve or a large ledger repays the optimizing compiler and starting does not, so it
   * waits for hotter code than by default.
   */
  private static JavaProfile withLateOptimizing(String leastHeap, String mostHeap) {
    return new JavaProfile(
        List.of(
            leastHeap,
            mostHeap,
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=12000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=200000"));
  }

  /** A command that runs the same Java as this program. */
  List<String> command(List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Platform.java());
    command.addAll(List.of("-XX:+ExitOnOutOfMemoryError", "-XX:+UseSerialGC"));
    // With less room for classes, loading them sets off one full collection after another.
    command.add("-XX:MetaspaceSize=128m");
    // The quick compiler alone gets 48 MB, and once that is full, linking a lambda can fail.
    command.add("-XX:ReservedCodeCacheSize=240m");
    command.addAll(options);
    command.addAll(arguments);
    return command;
  }
}
