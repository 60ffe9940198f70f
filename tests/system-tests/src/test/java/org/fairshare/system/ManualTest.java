package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.fairshare.system.harness.ManualPage;
import org.fairshare.system.harness.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual points to is there. ArchiveIT runs its commands. */
class ManualTest {
  static List<ManualPage> pages() throws IOException {
    return ManualPage.allIn(Product.ROOT);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(ManualPage page) throws IOException {
    for (String link : page.all("]\\((?!https?:)([^)]+)\\)")) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length == 2) {
        assertThat(ManualPage.of(target).all("(?m)^#+ (.*)"))
            .as(link)
            .map(
                heading ->
                    heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
            .contains(parts[1]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyTestThatAMavenCommandNamesIsThere(ManualPage page) throws IOException {
    for (String name : page.all("-D(?:it\\.)?test='?([A-Z][\\w#]+)")) {
      String[] parts = name.split("#", 2);
      assertThat(
              Stream.of(
                      "libraries/domain/src/test/java/org/fairshare/domain/forecast",
                      "data-service/src/test/java/org/fairshare/data/records/editing",
                      "solvers/optimizer/src/test/java/org/fairshare/optimizer",
                      "solvers/router/src/test/java/org/fairshare/router",
                      "solvers/outlook/src/test/java/org/fairshare/outlook",
                      "libraries/roads/src/test/java/org/fairshare/roads",
                      "tests/system-tests/src/test/java/org/fairshare/system")
                  .map(folder -> Product.ROOT.resolve(folder).resolve(parts[0] + ".java"))
                  .filter(Files::exists))
          .as(name)
          .singleElement(InstanceOfAssertFactories.PATH)
          .content()
          .contains(parts.length == 2 ? "void " + parts[1] : "class " + parts[0]);
    }
  }
}
