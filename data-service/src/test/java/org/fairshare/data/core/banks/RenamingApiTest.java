package org.fairshare.data.core.banks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RenamingApiTest extends DataServiceTest {
  @Test
  void anAdminRenamesAFoodBankAndTheLogSaysSo() {
    Bank bank = api().newBank();
    ObjectNode read = (ObjectNode) bank.get("");
    String oldName = read.get("name").asText();

    bank.as("admin").put(200, "", read.put("name", "Made-up Harvest"));

    assertThat(bank.get("").get("name").asText()).isEqualTo("Made-up Harvest");
    JsonNode change = bank.as("viewer").get("/changes").at("/items/0");
    assertThat(change.findValuesAsText("name")).containsExactly(oldName, "Made-up Harvest");
  }

  @Test
  void aPlannerABlankNameAndANewIdAreRefused() {
    Bank bank = api().newBank();
    JsonNode before = bank.get("");

    bank.as("planner").put(403, "", "{'name': 'Mine'}");
    JsonNode refusal = bank.put(422, "", "{'id': 'other', 'name': ' '}");

    assertThat(refusal.findValuesAsText("field")).containsExactlyInAnyOrder("id", "name");
    assertThat(bank.get("")).isEqualTo(before);
  }
}
