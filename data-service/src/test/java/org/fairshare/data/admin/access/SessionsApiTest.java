package org.fairshare.data.admin.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.fairshare.data.DataServiceTest;
import org.fairshare.data.core.support.Sql;
import org.fairshare.kit.access.Grant;
import org.fairshare.kit.access.StoredSession;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.ServiceAlone;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SessionsApiTest extends DataServiceTest {
  @Inject Members members;

  private final String session = newSession();

  private static String newSession() {
    return StoredSession.PATH + "/" + UUID.randomUUID();
  }

  private static RequestSpecification gateway() {
    return new Api(RestAssured.port, ServiceAlone.tokenOf(Grant.GATEWAY, Grant.GATEWAY))
        .request()
        .contentType("application/json");
  }

  @Test
  void anIdOpensOneSessionWhichEndsForGood() {
    Map<String, String> stored = Map.of("providerSignOut", "https://login.example.org/out?a=1");
    Bank.expect(404, gateway().get(session));
    Bank.expect(200, gateway().body(stored).post(session));
    Bank.expect(404, gateway().body("{}").post(session));
    Bank.expect(200, gateway().get(session));

    assertThat(Bank.expect(200, gateway().delete(session))).isEqualTo(Api.JSON.valueToTree(stored));

    Bank.expect(404, gateway().body(stored).post(session));
    Bank.expect(404, gateway().get(session));
  }

  @Test
  void aSessionIsForgottenAfterADay() throws SQLException {
    Bank.expect(200, gateway().body("{}").post(session));
    for (int status : new int[] {200, 404}) {
      try (Connection connection = database.getConnection();
          Statement sql = connection.createStatement()) {
        sql.execute("update browser_session set opened_at = opened_at - interval '13 hours'");
      }

      Bank.expect(200, gateway().body("{}").post(newSession()));

      Bank.expect(status, gateway().get(session));
    }
  }

  @Test
  void aMemberCanSignInReadAndSignOutWhileTheDatabaseTakesNoChanges() {
    UUID id = UUID.randomUUID();
    String email = id + "@example.org";
    Grant.Account account = new Grant.Account("https://login.example.org", id.toString());
    api().newBank().put(200, "/members/" + email, "{'role': 'viewer'}");
    QuarkusTransaction.requiringNew().run(() -> members.of(account, email));

    readOnly(() -> new SessionResource().open(id, new StoredSession(null)));
    assertThat(readOnly(() -> members.of(account, email))).hasSize(1);
    Bank.expect(200, gateway().get(StoredSession.PATH + "/" + id));
    readOnly(() -> new SessionResource().end(id));

    Bank.expect(404, gateway().get(StoredSession.PATH + "/" + id));
  }

  private static <T> T readOnly(Supplier<T> work) {
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              Sql.run("set transaction read only");
              return work.get();
            });
  }

  @Test
  void onlyTheGatewayMayAsk() {
    Bank.expect(403, api().request().contentType("application/json").body("{}").post(session));
    Bank.expect(403, api().request().get(session));
    Bank.expect(403, api().request().delete(session));
  }
}
