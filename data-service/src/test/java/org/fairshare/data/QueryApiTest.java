package org.fairshare.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class QueryApiTest extends DataServiceTest {
  private static final String HOLIDAY = "{'date': '2020-07-03'}";

  private Bank bank;
  private String path;

  @BeforeEach
  void makeARecord() {
    bank = api().newBank();
    path = "/holidays/" + bank.post(201, "/holidays", HOLIDAY).get("id").asText();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          verison=7 | verison (7) is not a known query parameter. Did you mean "version"?
          Version=7 | Version (7) is not a known query parameter. Did you mean "version"?
          version=1&force=yes | force (yes) is not a known query parameter. Remove it, or use one of: version.
          """)
  void aDeleteWithAnUnknownParameterDeletesNothing(String query, String detail) {
    JsonNode refusal = Bank.expect(422, bank.request().delete(path + "?" + query));

    assertThat(refusal.get("detail").asText()).isEqualTo(detail);
    Bank.expect(204, bank.request().delete(path + "?version=1"));
  }

  @Test
  void aWriteThatTakesNoParameterSaysSo() {
    JsonNode refusal = bank.post(422, "/holidays?dryRun=true", "{'date': '2020-12-25'}");

    assertThat(refusal.get("detail").asText())
        .isEqualTo(
            "dryRun (true) is not a known query parameter. Remove it. This route takes none.");
    bank.put(422, path + "?version=1", bank.get(path));
    assertThat(bank.get("/holidays").get("total").asInt()).isEqualTo(1);
  }

  @Test
  void aReadIgnoresAnUnknownParameter() {
    assertThat(bank.get("/holidays?_=123").get("total").asInt()).isEqualTo(1);
  }
}
