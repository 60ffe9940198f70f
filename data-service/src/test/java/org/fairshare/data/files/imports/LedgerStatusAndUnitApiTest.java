package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Triangle.entries;
import static org.fairshare.testing.api.Triangle.file;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of ledger file reads a status and a unit alike. */
@QuarkusTest
class LedgerStatusAndUnitApiTest extends DataServiceTest {
  private static final String EACH_KIND =
      """
      donations, donations, County, Wake
      distributions, distributions, County, Wake
      stock, stock, Branch, raleigh
      adjustments, adjustments, Branch, raleigh
      transfers, transfers, Branch, raleigh
      ledger, distributions, 'Entry Type,County', 'Shipment,Wake'
      ledger, transfers, 'Entry Type,Branch', 'Transfer In,raleigh'
      """;

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Triangle.bank(api());
  }

  /** Two rows of 100, with these cells in one more column. */
  private static String twoRows(String header, String cell, String column, String one, String two) {
    return file(
        "Entry No,Date,%1$s,Food Type,Weight,%3$s / 1,2020-09-01,%2$s,dry,100,%4$s / 2,2020-09-02,%2$s,dry,100,%5$s"
            .formatted(header, cell, column, one, two));
  }

  private long poundsOf(String stored) {
    return Math.round(
        bank.get("/" + stored).findValues("pounds").stream().mapToDouble(JsonNode::asDouble).sum());
  }

  @ParameterizedTest
  @CsvSource(textBlock = EACH_KIND)
  void aVoidRowTakesItsEarlierCopyOutOfTheSums(
      String kind, String stored, String header, String cell) {
    for (String status :
        new String[] {"Status,Posted,Void", "Order Status,,Cancelled", "Voided,No,Yes"}) {
      String[] words = status.split(",", -1);
      bank.upload(200, kind, twoRows(header, cell, words[0], words[1], words[1]));
      assertThat(poundsOf(stored)).isEqualTo(200);

      JsonNode report = bank.upload(200, kind, twoRows(header, cell, words[0], words[1], words[2]));

      assertThat(report.get("changed").asInt()).as(status).isEqualTo(1);
      assertThat(poundsOf(stored)).as(status).isEqualTo(100);
    }
  }

  @ParameterizedTest
  @CsvSource(textBlock = EACH_KIND)
  void aColumnOfUnitsIsApplied(String kind, String stored, String header, String cell) {
    for (String column : new String[] {"Unit", "UOM", "Weight Unit"}) {
      bank.upload(200, kind, twoRows(header, cell, column, "lb", "kg"));

      assertThat(poundsOf(stored)).as(column).isEqualTo(320);
    }
  }

  @ParameterizedTest
  @CsvSource({"Status, On hold", "Void, perhaps"})
  void aWordThatIsNotKnownIsRefused(String column, String word) {
    JsonNode refusal = bank.upload(422, "stock", twoRows("Branch", "raleigh", column, "", word));

    assertThat(refusal.at("/errors/0/value").asText()).isEqualTo(word);
  }

  @Test
  void aVoidCountDoesNotSayThatTheShelvesAreEmpty() {
    bank.upload(200, "stock", twoRows("Branch", "raleigh", "Status", "", "void"));

    assertThat(entries(bank, "stock")).isEqualTo("09-01 dry 100");
  }
}
