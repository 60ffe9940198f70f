package org.fairshare.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The ETS of statsmodels, in the Python that {@code -Dpython} names. */
final class Ets {
  private static final String PYTHON = System.getProperty("python", "python3");
  private static final String SCRIPT = "src/test/resources/forecast/ets.py";

  private Ets() {}

  static boolean isInstalled() throws InterruptedException {
    try {
      return new ProcessBuilder(PYTHON, "-c", "import statsmodels").start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  /** Twelve months for each history, in which an unknown month is NaN. */
  static List<double[]> forecast(List<double[]> histories, Path folder)
      throws IOException, InterruptedException {
    Path in = Files.write(folder.resolve("in"), histories.stream().map(Ets::line).toList());
    Path out = folder.resolve("out");
    Path errors = folder.resolve("errors");
    ProcessBuilder python =
        new ProcessBuilder(PYTHON, SCRIPT)
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(errors.toFile());
    python.environment().put("OMP_NUM_THREADS", "1");
    int status = python.start().waitFor();
    assertThat(status).as(Files.readString(errors)).isZero();
    return Files.readAllLines(out).stream()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static String line(double[] pounds) {
    return Arrays.stream(pounds).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }
}
