package org.fairshare.data.files.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.BeforeEach;

/** The base of the tests that import made-up lists of records. */
abstract class ListsTest extends DataServiceTest {
  Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
  }

  JsonNode importAgencies(String list, String... options) {
    return bank.upload(200, "agencies", list, options);
  }

  /** Each record as the values at these paths, with a dash for one that it lacks. */
  List<String> stored(String kind, String... paths) {
    return bank.get("/" + kind)
        .get("items")
        .valueStream()
        .map(
            record ->
                Stream.of(paths)
                    .map(path -> record.at("/" + path).asText("-"))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  void byHand(String path, Consumer<ObjectNode> change) {
    ObjectNode record = (ObjectNode) bank.get(path);
    change.accept(record);
    bank.put(200, path, record);
  }

  static List<String> doubtsOf(JsonNode report) {
    return report.get("doubts").findValuesAsText("message");
  }

  static String notesOf(JsonNode report) {
    return report.get("notes").toString();
  }
}
