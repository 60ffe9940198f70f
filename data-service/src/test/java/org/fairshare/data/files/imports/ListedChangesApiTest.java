package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.junit.jupiter.api.Test;

/** What a report lists of a long file. The agencies are made up. */
@QuarkusTest
class ListedChangesApiTest extends DataServiceTest {
  private static final String HEADERS = "Id,Name,County,People Served\n";

  @Test
  void correctionsAtTheEndOfALongListComeFirstAndByName() {
    Bank bank = Imported.bankWithPlaces(api());
    bank.upload(200, "agencies", HEADERS + "oak,Oak Pantry,Wake,10\nelm,Elm Kitchen,Wake,20\n");
    String newer =
        HEADERS + pantries(9_998, 5) + "oak,Oak Pantry,Wake,11\nelm,Elm Kitchen,Wake,22\n";

    JsonNode changes = bank.upload(200, "agencies", newer, "dryRun=true").get("changes");

    assertThat(changes).hasSize(10_000);
    assertThat(
            changes
                .valueStream()
                .limit(3)
                .map(change -> change.get("action").asText() + " " + change.get("name").asText()))
        .containsExactly("CHANGE Oak Pantry", "CHANGE Elm Kitchen", "ADD Pantry 1");
  }

  @Test
  void everyChangeOfALongListIsListed() {
    Bank bank = Imported.bankWithPlaces(api());
    bank.upload(200, "agencies", HEADERS + pantries(1_100, 5));

    JsonNode preview = bank.upload(200, "agencies", HEADERS + pantries(1_100, 6), "dryRun=true");

    assertThat(preview.get("changes").findValuesAsText("after")).hasSize(1_100).containsOnly("6");
  }

  private static String pantries(int count, int people) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> "P%1$d,Pantry %1$d,Wake,%2$d\n".formatted(number, people))
        .collect(Collectors.joining());
  }
}
