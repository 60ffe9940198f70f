package org.fairshare.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, postgres-linux-x86_64",
    "Linux, aarch64, postgres-linux-arm_64",
    "Mac OS X, x86_64, postgres-darwin-x86_64",
    "Mac OS X, aarch64, postgres-darwin-x86_64",
    "Windows 11, amd64, postgres-windows-x86_64"
  })
  void eachSupportedSystemHasItsDatabaseOnTheClassPath(
      String system, String processor, String build) {
    String archive = new Platform(system, processor).postgresArchive().orElseThrow();

    assertThat(archive).contains(build);
    assertThat(Platform.class.getResource(archive)).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({"Linux, riscv64", "FreeBSD, amd64", "Windows 11, aarch64"})
  void anotherSystemIsNotGivenTheWrongPrograms(String system, String processor) {
    assertThat(new Platform(system, processor).postgresArchive()).isEmpty();
  }
}
