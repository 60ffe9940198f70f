package org.fairshare.kit.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FullDiskTest {
  private static ProblemDocument answerTo(Exception cause) {
    return Failures.documentOf(new IllegalStateException(cause));
  }

  @Test
  void theAnswerNamesTheDisk() {
    assertThat(
            List.of(
                new SQLException("could not extend file", "53100"),
                new SQLException("cannot execute INSERT in a read-only transaction", "25006"),
                new IOException("No space left on device")))
        .map(FullDiskTest::answerTo)
        .allMatch(
            answer -> answer.status() == 503 && answer.detail().matches(".*disk.* is full.*"));
  }

  @Test
  void otherFailuresDoNotBlameIt() {
    assertThat(List.of(new SQLException("too many clients", "53300"), new IOException("Closed")))
        .map(FullDiskTest::answerTo)
        .noneMatch(answer -> answer.detail().contains("disk"));
  }
}
