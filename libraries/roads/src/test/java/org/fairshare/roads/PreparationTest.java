package org.fairshare.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreparationTest {
  @TempDir Path folder;

  private int tries;

  /** The made-up extract has 3 MiB. */
  private void attempt(long heapMebibytes, Runnable work) throws IOException {
    Path extract = Files.write(folder.resolve("state.osm.pbf"), new byte[3 << 20]);
    Preparation.attempt(
        extract,
        folder,
        "id",
        heapMebibytes << 20,
        () -> {
          tries++;
          work.run();
        });
  }

  @Test
  void anExtractThatIsPlainlyTooLargeIsNotTried() {
    assertThatThrownBy(() -> attempt(5, () -> {}))
        .hasMessageContainingAll("state.osm.pbf has 3 MiB", "a heap of 5 MiB", "a heap of 30 MiB");
    assertThat(tries).isZero();
  }

  @Test
  void oneThatRanOutOfMemoryIsTriedAgainOnlyWithAnotherHeap() throws IOException {
    assertThatThrownBy(
            () ->
                attempt(
                    8,
                    () -> {
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);

    assertThatThrownBy(() -> attempt(8, () -> {}))
        .hasMessageContainingAll("never ended", "a heap of 30 MiB", "id.tried-with-8-MiB");
    assertThat(tries).isEqualTo(1);

    attempt(30, () -> {});
    attempt(30, () -> {});
    assertThat(tries).isEqualTo(3);
  }

  @Test
  void anotherFailureIsNotTakenForLackOfMemory() throws IOException {
    assertThatThrownBy(
            () ->
                attempt(
                    8,
                    () -> {
                      throw new IllegalArgumentException("Not a map");
                    }))
        .hasMessage("Not a map");

    attempt(8, () -> {});
    assertThat(tries).isEqualTo(2);
  }
}
