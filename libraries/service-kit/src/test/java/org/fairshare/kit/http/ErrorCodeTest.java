package org.fairshare.kit.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ErrorCodeTest {
  @ParameterizedTest
  @EnumSource
  void theManualListsItWithItsStatus(ErrorCode code) throws IOException {
    assertThat(Files.readString(Path.of("../../docs/reference/api.md")))
        .containsPattern("\\| " + code.status() + "[^|]*\\| `" + code + "`");
  }
}
