package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RecordedDeliveries;
import org.fairshare.system.harness.Release;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that a release wrote are still read, and its commands still print all their fields. */
@OnTheSharedStack
class FormatCompatibilityIT {
  private static final String RELEASES = "org.fairshare.system.harness.Release#withDeliveries";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsExportIsImportedWithNoQuestion(Release release, RunningStack stack) throws IOException {
    RecordedDeliveries recorded = release.deliveries();
    Bank bank = stack.api().newBank();

    recorded.export().forEach((kind, file) -> bank.upload(200, kind, file));

    for (String kind :
        List.of("/agencies", "/trucks", "/donors", "/holidays", "/distributions", "/transfers")) {
      assertThat(bank.get(kind).get("total"))
          .as(kind)
          .isEqualTo(recorded.answers().get(kind).get("total"));
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsRoutesAreAStartForTheRouter(Release release) throws Exception {
    RecordedDeliveries recorded = release.deliveries();
    JsonNode routes = recorded.answers().get(recorded.schedule() + "/routes");
    JsonNode problem = recorded.answers().get(recorded.schedule() + "/problem");

    JsonNode printed =
        print("route", fileOf(problem), "--start=" + fileOf(routes), "--iterations=10", "--json");

    assertThat(fieldsIn(printed, "")).containsAll(fieldsIn(routes, "").toList());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsOutlookIsSolvedAgain(Release release) throws Exception {
    RecordedDeliveries recorded = release.deliveries();
    Map<String, JsonNode> answers = recorded.answers();

    JsonNode printed =
        print("outlook", fileOf(answers.get(recorded.outlook() + "/problem")), "--json");

    assertThat(fieldsIn(printed, ""))
        .containsAll(fieldsIn(answers.get(recorded.outlook() + "/answer"), "").toList());
  }

  private String fileOf(JsonNode json) throws IOException {
    return Files.writeString(Files.createTempFile(folder, null, ".json"), json.toString())
        .toString();
  }

  private static JsonNode print(String... command) throws Exception {
    Product.Exit exit = Product.run(Product.fairshare(command));
    assertThat(exit.code()).as(exit.err()).isZero();
    return Product.JSON.readTree(exit.out());
  }

  /** The path of each field that has a value, with no positions in lists. */
  private static Stream<String> fieldsIn(JsonNode json, String path) {
    if (json.isObject()) {
      return json.propertyStream()
          .flatMap(field -> fieldsIn(field.getValue(), path + "/" + field.getKey()));
    }
    if (json.isArray()) {
      return json.valueStream().flatMap(item -> fieldsIn(item, path));
    }
    return json.isNull() ? Stream.empty() : Stream.of(path);
  }
}
