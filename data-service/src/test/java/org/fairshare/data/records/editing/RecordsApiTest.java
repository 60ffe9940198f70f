package org.fairshare.data.records.editing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.EastAndWest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecordsApiTest extends DataServiceTest {
  private static final String DONATION =
      "{'date': '2020-03-05', 'county': 'east', 'foodType': 'dry', 'pounds': 800, 'entryNo':"
          + " 'R-1'}";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = EastAndWest.bank(api());
  }

  @Test
  void aStaleEditIsRefusedAndEachChangeIsKept() {
    ObjectNode read = (ObjectNode) bank.get("/counties/east");

    bank.put(200, "/counties/east", read.put("name", "=1+1 <b>Doña'; --"));
    JsonNode refusal = bank.put(409, "/counties/east", read.put("name", "Late"));
    Bank.expect(409, bank.request().delete("/counties/east?version=1"));

    assertThat(Bank.codeOf(refusal)).isEqualTo("STALE_VERSION");
    assertThat(refusal.at("/errors/0/field").asText()).isEqualTo("version");
    assertThat(bank.get("/counties?search=DOÑA'").findValuesAsText("name"))
        .containsExactly("=1+1 <b>Doña'; --");
    JsonNode change = bank.get("/changes?kind=counties&id=east").at("/items/0");
    assertThat(List.of(change.at("/before/name").asText(), change.get("changedBy").asText()))
        .containsExactly("east", "admin");
  }

  @Test
  void aPlaceInUseStaysUntilItsUsesAreGone() {
    String donation = bank.post(201, "/donations", DONATION).get("id").asText();

    JsonNode refusal = Bank.expect(409, bank.request().delete("/counties/east"));

    assertThat(Bank.codeOf(refusal)).isEqualTo("IN_USE");
    assertThat(refusal.get("detail").asText()).contains("1 of the donations");
    Bank.expect(204, bank.request().delete("/donations/" + donation));
    Bank.expect(204, bank.request().delete("/counties/east"));
    Bank.expect(404, bank.request().get("/counties/east"));
  }

  @Test
  void idsAndEntryNumbersAreTakenOnce() {
    bank.post(201, "/donations", DONATION);

    assertThat(bank.post(201, "/donations", DONATION))
        .isEqualTo(bank.get("/donations").at("/items/0"));
    assertThat(bank.post(409, "/donations", DONATION.replace("800", "801")).get("detail").asText())
        .contains("other values");
    assertThat(bank.post(422, "/donations", DONATION.replace("800", "-800")).get("detail").asText())
        .contains("\"correction\": true");
    assertThat(Bank.codeOf(bank.post(409, "/sources", "{'id': 'east'}")))
        .isEqualTo("ALREADY_EXISTS");
    assertThat(bank.get("/donations").get("total").asInt()).isEqualTo(1);
  }

  @Test
  void everyProblemOfARecordIsListedWithItsValueAndFix() {
    JsonNode errors =
        bank.post(
                422,
                "/donations",
                "{'date': '03/04/2020', 'county': 'north', 'foodType': 'Dry', 'pounds': -8, 'donr':"
                    + " 'x'}")
            .get("errors");

    assertThat(errors.findValuesAsText("field"))
        .containsExactlyInAnyOrder("date", "county", "foodType", "pounds", "donr");
    assertThat(errors.findValuesAsText("value"))
        .containsExactlyInAnyOrder("03/04/2020", "north", "Dry", "-8", "x");
    assertThat(errors.findValuesAsText("fix")).hasSize(5).doesNotContain("");
  }

  @Test
  void listsArePagedAndFiltered() {
    for (int day = 1; day <= 5; day++) {
      bank.post(
          201,
          "/donations",
          "{'date': '2020-03-0%d', 'county': 'west', 'foodType': 'dry', 'pounds': 1}"
              .formatted(day));
    }

    JsonNode page = bank.get("/donations?from=2020-03-02&place=west&foodType=dry&size=3&page=2");

    assertThat(page.get("total").asInt()).isEqualTo(4);
    assertThat(page.findValuesAsText("date")).containsExactly("2020-03-02");
  }

  @Test
  void aMonthThatCannotBePlannedSaysWhatToSupply() {
    JsonNode refusal = bank.post(422, "/runs", "{'month': '2020-03', 'foodType': 'produce'}");

    assertThat(refusal.findValuesAsText("field"))
        .hasSize(5)
        .contains("counties/east.demand.produce", "branches/main.capacity.produce");
    assertThat(bank.get("/months/2020-03/produce").get("problems"))
        .isEqualTo(refusal.get("errors"));
    assertThat(bank.get("/runs").get("items")).isEmpty();
  }
}
