package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairshare.system.harness.ApiDocument;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Promises;
import org.fairshare.system.harness.Release;
import org.fairshare.system.harness.RunningStack;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that follows the last release's manual still works. */
@OnTheSharedStack
class InterfaceCompatibilityIT {
  /** CHANGELOG.md has the upgrade step for each. */
  private static final String KNOWN_BREAKS = ".*/reports/.* lacks parameter columns";

  private final ObjectNode today;
  private final Promises promised;

  InterfaceCompatibilityIT(RunningStack stack) throws IOException {
    today = ApiDocument.of(stack.api()).json();
    promised = Release.lastPromises();
  }

  private List<String> brokenBy(ObjectNode document) {
    return promised.brokenBy(new ApiDocument(document)).stream()
        .filter(broken -> !broken.matches(KNOWN_BREAKS))
        .toList();
  }

  @Test
  void theDocumentIsValid() {
    assertThat(new OpenAPIV3Parser().readContents(today.toString()).getMessages()).isEmpty();
    assertThat(today.findValuesAsText("$ref"))
        .isNotEmpty()
        .allMatch(ref -> today.at(ref.substring(1)).isObject());
  }

  @Test
  void noRouteHasChangedInAWayThatBreaksAClient() {
    assertThat(brokenBy(today)).isEmpty();
  }

  @Test
  void theComparisonAllowsANewFieldAndNewWords() {
    ObjectNode later = today.deepCopy();
    later.withObject("/components/schemas/Plan/properties/later").put("type", "string");
    later.withObject("/info").put("description", "Reworded");

    assertThat(brokenBy(later)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("breaks")
  void theComparisonSeesABreak(Consumer<ObjectNode> change) {
    ObjectNode broken = today.deepCopy();
    change.accept(broken);

    assertThat(brokenBy(broken)).isNotEmpty();
  }

  static Stream<Named<Consumer<ObjectNode>>> breaks() {
    String schemas = "/components/schemas/";
    return Stream.of(
        Named.of(
            "a route is gone", api -> api.withObject("/paths").remove("/api/banks/{bank}/runs")),
        Named.of(
            "a field of an answer is gone",
            api -> api.withObject(schemas + "Run/properties").remove("state")),
        Named.of(
            "a field has another type",
            api -> api.withObject(schemas + "Run/properties/whatIf").put("type", "string")),
        Named.of(
            "an answer may lack a field",
            api -> api.withArray(schemas + "Run/required").removeAll()),
        Named.of(
            "a request needs one more field",
            api -> api.withArray(schemas + "RunRequest/required").add("gap")));
  }

  @Test
  void everyCommandStillHasItsOptions() throws Exception {
    Map<String, List<String>> options = Release.optionsToday();

    assertThat(promised.options())
        .isNotEmpty()
        .allSatisfy(
            (command, shown) -> assertThat(options.get(command)).as(command).containsAll(shown));
  }
}
