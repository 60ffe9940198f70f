package org.fairshare.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairshare.testing.api.Bank;

/** The independent checkers beside the checkout. */
public final class ReferenceChecker {
  private ReferenceChecker() {}

  /**
   * Gives a solve's problem and its answer to a reference checker, and returns the figures that it
   * prints.
   */
  public static JsonNode passes(Bank bank, String tool, String solve, String answer)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Product.program("python3").toString(), Product.shared("tools/" + tool).toString()));
    for (String part : List.of("problem", answer)) {
      Path file = Path.of("target", solve.substring(1).replace('/', '-') + "-" + part + ".json");
      command.add(Files.writeString(file, bank.get(solve + "/" + part).toString()).toString());
    }
    Product.Exit exit = Product.run(command);
    assertThat(exit.code()).as(exit.out() + exit.err()).isZero();
    return Product.JSON.readTree(exit.out());
  }
}
