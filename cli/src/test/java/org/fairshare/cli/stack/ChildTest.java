package org.fairshare.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The parts here are shell scripts")
class ChildTest {
  @TempDir Path data;

  @Test
  void aPartThatFailsIsExplainedByItsLastTrouble() throws Exception {
    assertThat(exitOf("echo ERROR one; echo ERROR two; echo bye; exit 3"))
        .startsWith("part exited with code 3: ERROR two\n")
        .endsWith("part.log");
  }

  @Test
  void aKilledPartIsNotBlamedOnEarlierTrouble() throws Exception {
    assertThat(exitOf("echo ERROR one; kill -9 $$"))
        .contains("it was killed")
        .doesNotContain("ERROR one")
        .endsWith("part.log");
  }

  private String exitOf(String script) throws Exception {
    try (DataFolder folder = DataFolder.open(data)) {
      Child child =
          new Child(new Part("part", false, List.of("sh", "-c", script), Map.of()), folder);
      child.process().waitFor();
      return child.describeExit();
    }
  }
}
