package org.fairshare.report.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.junit.jupiter.api.Test;

class FactKeysTest {
  private static final Pattern ROW =
      Pattern.compile(
          "INSERT INTO public.fact VALUES \\('.*?', '(.*?)', '(.*?)', \\d+, '(.*)'\\);");

  @Test
  void everyFactThatTheFirstReleaseStoredIsLookedForUnderItsKey() throws IOException {
    String dump = Files.readString(Path.of("../tests/releases/1.0.0/report_service.sql"));

    assertThat(ROW.matcher(dump).results())
        .isNotEmpty()
        .allSatisfy(
            row -> {
              Fact fact = EventCodec.decode(row.group(3).replace("''", "'"), Fact.class);
              assertThat(FactKeys.type(fact.getClass())).isEqualTo(row.group(1));
              assertThat(FactKeys.subject(fact.subject())).isEqualTo(row.group(2));
            });
  }

  @Test
  void everyTypeOfFactHasAKeyOfItsOwn() {
    assertThat(recordsOf(Fact.class))
        .extracting(type -> FactKeys.type(type.asSubclass(Fact.class)))
        .doesNotHaveDuplicates();
  }

  private static Stream<Class<?>> recordsOf(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(FactKeysTest::recordsOf).distinct()
        : Stream.of(type);
  }
}
