package org.fairshare.tables.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.stream.Stream;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.JsonSyntax;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes give a tree, or are refused with a reason. */
class JsonFuzz {
  static Stream<byte[]> seeds() {
    return Stream.of(
            "{\"id\": \"Zo\\u00eb\", \"a\": [1, -2.5e3, NaN, null, true, {}]}", "[[[1]]] 2")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void parsesOrRefuses(byte[] json) {
    try {
      assertThat(JsonSyntax.parse(json).isMissingNode()).isFalse();
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
