package org.fairshare.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PostgresBinariesTest {
  private static final Pattern VERSION = Pattern.compile("-(\\d+)\\.(\\d+)\\.\\d+\\.jar!");

  private record Release(int major, int patch) {}

  /** A patch release's builds for macOS and Windows can be published after those for Linux. */
  @Test
  void noSystemsBuildIsMoreThanOnePatchReleaseBehind() {
    List<Release> releases =
        Stream.of("linux-x86_64", "linux-arm_64", "darwin-x86_64", "windows-x86_64")
            .map(PostgresBinariesTest::releaseFor)
            .toList();
    int newest = releases.stream().mapToInt(Release::patch).max().orElseThrow();

    assertThat(releases).extracting(Release::major).containsOnly(releases.get(0).major());
    assertThat(releases).extracting(Release::patch).isSubsetOf(newest, newest - 1);
  }

  private static Release releaseFor(String system) {
    URL archive = PostgresBinaries.class.getResource("/postgres-" + system + ".txz");
    assertThat(archive).as(system).isNotNull();
    Matcher version = VERSION.matcher(archive.toString());
    assertThat(version.find()).as(archive.toString()).isTrue();
    return new Release(Integer.parseInt(version.group(1)), Integer.parseInt(version.group(2)));
  }
}
