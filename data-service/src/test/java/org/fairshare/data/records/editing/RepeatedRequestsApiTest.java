package org.fairshare.data.records.editing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.EastAndWest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A record is sent again because the first answer was lost. */
@QuarkusTest
class RepeatedRequestsApiTest extends DataServiceTest {
  private static final String ENTRY = "'date': '2020-03-05', 'foodType': 'dry', 'pounds': 800";
  private static final String DONATION = "{'county': 'east', " + ENTRY + "}";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = EastAndWest.bank(api());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "/donations | " + DONATION,
        "/distributions | {'county': 'east', " + ENTRY + "}",
        "/stock | {'branch': 'main', " + ENTRY + "}",
        "/adjustments | {'branch': 'main', " + ENTRY + "}",
        "/transfers | {'branch': 'main', " + ENTRY + "}",
        "/distances | {'from': 'east', 'to': 'main', 'miles': 7}",
        "/holidays | {'date': '2020-07-03'}",
        "/overrides | {'agency': 'a', 'kind': 'floor', 'foodType': 'dry', 'pounds': 5}",
        "/trucks | {'id': 'box', 'pounds': 9000}",
        "/sources | {'id': 'far', 'latitude': 35.8, 'longitude': 78.6}"
      })
  void theSameKeyAndBodyGiveTheSameRecordWithItsDoubts(String path, String body) {
    bank.post(201, "/agencies", "{'id': 'a', 'county': 'east'}");
    JsonNode first = post(bank, 201, path, "k", body);

    JsonNode again = post(bank, 201, path, "k", body);

    assertThat(again.get("id")).isEqualTo(first.get("id"));
    assertThat(again.path("doubts")).isEqualTo(first.path("doubts"));
    assertThat(bank.get(path).findValuesAsText("version")).containsExactly("1");
  }

  @Test
  void twoLikeGiftsWithKeysOfTheirOwnAreBothStored() {
    post(bank, 201, "/donations", "one", DONATION);
    post(bank, 201, "/donations", "two", DONATION);

    assertThat(bank.get("/donations").get("items")).hasSize(2);
  }

  @Test
  void anotherBodyIsRefusedWithTheIdOfWhatWasStored() {
    JsonNode first = post(bank, 201, "/donations", "k", DONATION);

    JsonNode refusal = post(bank, 409, "/donations", "k", DONATION.replace("800", "900"));

    assertThat(Bank.codeOf(refusal)).isEqualTo("IDEMPOTENCY_KEY_REUSED");
    assertThat(refusal.at("/errors/0/value")).isEqualTo(first.get("id"));
    assertThat(bank.get("/donations").get("items")).hasSize(1);
  }

  @Test
  void aKeyIsNotUsedUpByARefusalOrByAnotherFoodBank() {
    post(EastAndWest.bank(api()), 201, "/donations", "k", DONATION.replace("800", "5"));
    post(bank, 422, "/donations", "k", DONATION.replace("800", "-800"));

    assertThat(post(bank, 201, "/donations", "k", DONATION).get("pounds").asInt()).isEqualTo(800);
  }

  @Test
  void aLateRepeatDoesNotBringADeletedRecordBack() {
    String id = post(bank, 201, "/donations", "k", DONATION).get("id").asText();
    Bank.expect(204, bank.request().delete("/donations/" + id));

    post(bank, 404, "/donations", "k", DONATION);

    assertThat(bank.get("/donations").get("items")).isEmpty();
  }

  private static JsonNode post(Bank bank, int status, String path, String key, String body) {
    return Bank.expect(status, bank.withBody(body).header("Idempotency-Key", key).post(path));
  }
}
