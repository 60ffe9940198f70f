package org.fairshare.data.admin.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.fairshare.testing.api.ServiceAlone;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessApiTest extends DataServiceTest {
  private static final String SHELTER =
      "{'id': 'a', 'name': 'Haven', 'zip': '27601', 'address': '1 Hidden Way', 'contact': 'Desk"
          + " 555-0100', 'notes': 'Blue door', 'confidential': true}";

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = Imported.bankWithPlaces(api());
  }

  @Test
  void eachRoleMayDoWhatThoseBeforeItMay() {
    Bank viewer = bank.as("viewer");
    Bank planner = bank.as("planner");
    Bank admin = bank.as("admin");

    assertThat(viewer.get("/sources").get("total").asInt()).isEqualTo(1);
    viewer.post(403, "/sources", "{'id': 's'}");
    assertThat(planner.post(201, "/sources", "{'id': 's'}").get("changedBy").asText())
        .isEqualTo("key: A test");
    Bank.expect(403, planner.request().get("/keys"));
    assertThat(admin.get("/keys").get("total").asInt()).isEqualTo(3);
    Bank.expect(403, admin.request().delete("?confirm=" + bank.id()));
  }

  @Test
  void aKeyOpensNoOtherFoodBank() {
    Api stranger = api().newBank().as("admin").api();

    Bank.expect(403, stranger.bank(bank.id()).request().get("/sources"));
    Bank.expect(403, stranger.bank("not-there").request().get("/sources"));
    assertThat(Bank.expect(200, stranger.request().get("/api/banks")).findValuesAsText("id"))
        .hasSize(1)
        .doesNotContain(bank.id());
  }

  @Test
  void aKeyIsShownOnceStoredAsAHashAndDeadOnceRevoked() throws SQLException {
    String key = bank.post(201, "/keys", "{'name': 'ERP', 'role': 'planner'}").get("key").asText();
    JsonNode listed = bank.get("/keys").at("/items/0");

    assertThat(listed.has("key")).isFalse();
    try (Connection connection = database.getConnection();
        Statement sql = connection.createStatement();
        ResultSet rows = sql.executeQuery("select string_agg(k::text, '') from api_key k")) {
      assertThat(rows.next()).isTrue();
      assertThat(rows.getString(1)).contains(bank.id()).doesNotContain(key.substring(4));
    }
    assertThat(grant(200, Map.of("key", key))).containsExactly("planner:" + bank.id());
    Bank.expect(204, bank.request().delete("/keys/" + listed.get("id").asText()));
    grant(404, Map.of("key", key));
  }

  @Test
  void aRoleIsBoundToTheFirstAccountThatComesWithItsAddress() {
    String email = bank.id() + "@example.org";
    bank.put(200, "/members/" + email, "{'role': 'planner'}");
    Function<String, List<String>> rolesOf =
        subject ->
            grant(
                200,
                Map.of("email", email, "account", Map.of("issuer", "made-up", "subject", subject)));

    assertThat(rolesOf.apply("first")).containsExactly("planner:" + bank.id());
    assertThat(rolesOf.apply("second")).isEmpty();
    assertThat(rolesOf.apply("first")).hasSize(1);
  }

  @Test
  void aKeyThatIsAskedForAgainIsStoredOnceAndOnlyItsLastSecretWorks() {
    Supplier<JsonNode> ask =
        () ->
            Bank.expect(
                201,
                bank.withBody("{'name': 'ERP', 'role': 'viewer'}")
                    .header("Idempotency-Key", "k")
                    .post("/keys"));
    JsonNode lost = ask.get();
    JsonNode again = ask.get();

    assertThat(bank.get("/keys").findValues("id")).containsExactly(lost.get("id"));
    grant(404, Map.of("key", lost.get("key").asText()));
    grant(200, Map.of("key", again.get("key").asText()));
    Bank.expect(204, bank.request().delete("/keys/" + lost.get("id").asText()));
    assertThat(ask.get().has("key")).isFalse();
  }

  @Test
  void theLastAdminCannotStepDownUntilThereIsAnother() {
    String own = "/members/one@example.org";
    bank.put(200, own, "{'role': 'admin'}");
    bank.put(200, "/members/two@example.org", "{'role': 'planner'}");
    Bank admin =
        new Api(api().port(), ServiceAlone.tokenOf("one@example.org", "admin:" + bank.id()))
            .bank(bank.id());

    JsonNode refusal = admin.put(409, "/members/One@example.org", "{'role': 'planner'}");
    assertThat(Bank.codeOf(refusal)).isEqualTo("LAST_ADMIN");
    assertThat(refusal.get("detail").asText()).contains("one@example.org", "someone else an admin");
    assertThat(Bank.codeOf(Bank.expect(409, admin.request().delete(own)))).isEqualTo("LAST_ADMIN");
    admin.put(200, own, "{'role': 'admin'}");

    admin.put(200, "/members/two@example.org", "{'role': 'admin'}");
    admin.put(200, own, "{'role': 'viewer'}");
    assertThat(bank.get("/members").findValuesAsText("role")).containsExactly("viewer", "admin");
  }

  @Test
  void anOperatorCanRemoveTheLastAdmin() {
    bank.put(200, "/members/one@example.org", "{'role': 'admin'}");

    Bank.expect(204, bank.request().delete("/members/one@example.org"));

    assertThat(bank.get("/members").get("items")).isEmpty();
  }

  @Test
  void aViewerFindsAShelterNowhere() throws IOException {
    bank.post(201, "/agencies", SHELTER);
    Function<Bank, String> read = reader -> "" + reader.get("/agencies") + reader.get("/changes");
    String[] secrets = {"Hidden Way", "27601", "555-0100", "Blue door"};
    Bank viewer = bank.as("viewer");

    assertThat(read.apply(bank)).contains(secrets);
    assertThat(read.apply(viewer)).contains("Haven").doesNotContain(secrets);
    assertThat(Imported.export(bank).get("agencies.csv")).contains(secrets);
    assertThat(Imported.export(viewer).toString()).contains("Haven").doesNotContain(secrets);
  }

  private List<String> grant(int status, Map<String, Object> question) {
    Api gateway = new Api(api().port(), ServiceAlone.tokenOf("gateway", "gateway"));
    return Bank.expect(
            status,
            gateway
                .request()
                .contentType("application/json")
                .body(question)
                .post("/internal/grants"))
        .path("groups")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }
}
