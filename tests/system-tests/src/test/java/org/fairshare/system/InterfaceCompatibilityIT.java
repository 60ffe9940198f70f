package org.fairshare.system;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.javacrumbs.jsonunit.core.Option;
import org.fairshare.system.harness.ApiDocument;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Release;
import org.fairshare.system.harness.RunningStack;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapitools.openapidiff.core.OpenApiCompare;

/** A program written against a release's routes or options still works. */
@OnTheSharedStack
class InterfaceCompatibilityIT {
  /** Prose, and the constraints that the diff tool judges. */
  private static final List<String> MAY_CHANGE =
      List.of("description", "summary", "examples", "version", "required", "minimum", "maximum");

  private final ObjectNode today;

  InterfaceCompatibilityIT(RunningStack stack) {
    today = ApiDocument.of(stack.api()).json();
  }

  /**
   * The diff tool finds what a request newly needs. It misses a field that is gone or of another
   * type.
   */
  private static void assertKeepsItsPromises(JsonNode current, JsonNode released) {
    assertThat(
            OpenApiCompare.fromContents(released.toString(), current.toString())
                .getChangedOperations())
        .filteredOn(operation -> operation.isIncompatible())
        .extracting(operation -> operation.getHttpMethod() + " " + operation.getPathUrl())
        .isEmpty();
    assertThatJson(current)
        .when(
            Option.IGNORING_EXTRA_FIELDS,
            Option.IGNORING_EXTRA_ARRAY_ITEMS,
            Option.IGNORING_ARRAY_ORDER)
        .isEqualTo(shapeOf(released.deepCopy()));
  }

  private static JsonNode shapeOf(JsonNode node) {
    if (node instanceof ObjectNode object) {
      MAY_CHANGE.stream().filter(key -> !object.path(key).isObject()).forEach(object::remove);
    }
    node.forEach(InterfaceCompatibilityIT::shapeOf);
    return node;
  }

  @Test
  void theDocumentIsValid() {
    assertThat(new OpenAPIV3Parser().readContents(today.toString()).getMessages()).isEmpty();
    assertThat(today.findValuesAsText("$ref"))
        .isNotEmpty()
        .allMatch(ref -> today.at(ref.substring(1)).isObject());
  }

  @ParameterizedTest
  @MethodSource("org.fairshare.system.harness.Release#all")
  void noRouteHasChangedInAWayThatBreaksAClient(Release release) throws IOException {
    assertKeepsItsPromises(today, release.json("openapi.json"));
  }

  @Test
  void theComparisonAllowsANewFieldAndNewWords() {
    ObjectNode later = today.deepCopy();
    later.withObject("/components/schemas/Plan/properties/later").put("type", "string");
    later.withObject("/info").put("description", "Reworded");

    assertKeepsItsPromises(later, today);
  }

  @ParameterizedTest
  @MethodSource("breaks")
  void theComparisonSeesABreak(Consumer<ObjectNode> change) {
    ObjectNode broken = today.deepCopy();
    change.accept(broken);

    assertThatThrownBy(() -> assertKeepsItsPromises(broken, today))
        .isInstanceOf(AssertionError.class);
  }

  static Stream<Named<Consumer<ObjectNode>>> breaks() {
    String schemas = "/components/schemas/";
    return Stream.of(
        Named.of(
            "a route is gone", api -> api.withObject("/paths").remove("/api/banks/{bank}/runs")),
        Named.of(
            "a field of an answer is gone",
            api -> api.withObject(schemas + "Plan/properties").remove("wastedPounds")),
        Named.of(
            "a field has another type",
            api -> api.withObject(schemas + "Plan/properties/wastedPounds").put("type", "string")),
        Named.of(
            "an answer may lack a field",
            api -> api.withArray(schemas + "Plan/required").remove(0)),
        Named.of(
            "a request needs one more field",
            api -> api.withArray(schemas + "RunRequest/required").add("gap")));
  }

  @ParameterizedTest
  @MethodSource("org.fairshare.system.harness.Release#all")
  void everyCommandStillHasItsOptions(Release release) throws Exception {
    Map<String, List<String>> options = Release.optionsToday();

    assertThat(release.json("options.json").properties())
        .isNotEmpty()
        .allSatisfy(
            command ->
                assertThat(options.get(command.getKey()))
                    .as(command.getKey())
                    .containsAll(command.getValue().valueStream().map(JsonNode::asText).toList()));
  }
}
