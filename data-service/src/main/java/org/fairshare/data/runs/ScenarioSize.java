package org.fairshare.data.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** Keeps out of the queue what the broker would refuse. */
public final class ScenarioSize {
  /** The broker takes 1 MiB, and the scenario must later share an event with its plan. */
  private static final int MOST_SCENARIO_BYTES = 400 << 10;

  /** A roster has an event to itself. */
  private static final int MOST_ROSTER_BYTES = 900 << 10;

  private ScenarioSize() {}

  public static void require(RunInput input) {
    problemWith(input)
        .ifPresent(
            problem -> {
              throw new Refusal(ErrorCode.TOO_LARGE, problem.sentence());
            });
  }

  public static Optional<Problem> problemWith(RunInput input) {
    return problemWith(
            "scenario",
            input.scenario(),
            MOST_SCENARIO_BYTES,
            "Give coordinates in place of distances or a road factor, or use fairshare solve.")
        .or(
            () ->
                problemWith(
                    "roster",
                    input.roster(),
                    MOST_ROSTER_BYTES,
                    "Shorten their names, or mark those that have closed as not active."));
  }

  private static Optional<Problem> problemWith(
      String name, Object document, int mostBytes, String fix) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(compressed)) {
      gzip.write(Json.write(document).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String message =
        "compresses to %s KiB, and a run may have %s KiB"
            .formatted(compressed.size() >> 10, mostBytes >> 10);
    return Optional.of(new Problem(name, null, message, fix))
        .filter(problem -> compressed.size() > mostBytes);
  }
}
