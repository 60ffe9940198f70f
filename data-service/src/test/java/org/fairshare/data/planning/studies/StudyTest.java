package org.fairshare.data.planning.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.Stream;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.events.StudyKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  @ParameterizedTest
  @CsvSource({
    "QUEUED QUEUED, false, QUEUED",
    "SUCCEEDED QUEUED, false, RUNNING",
    "SUCCEEDED FAILED CANCELLED, false, SUCCEEDED",
    "FAILED CANCELLED, false, FAILED",
    "CANCELLED CANCELLED, false, CANCELLED",
    "RUNNING CANCELLED, true, RUNNING",
    "SUCCEEDED CANCELLED, true, CANCELLED"
  })
  void itsStateFollowsFromItsRuns(String runs, boolean cancelled, RunState state) {
    Study study = new Study("bank", StudyKind.FRONTIER, null, "hash", "test", Instant.EPOCH);
    if (cancelled) {
      study.markCancelled();
    }

    assertThat(study.view(Stream.of(runs.split(" ")).map(RunState::valueOf).toList()).state())
        .isEqualTo(state);
  }
}
