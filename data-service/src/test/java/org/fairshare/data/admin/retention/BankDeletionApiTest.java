package org.fairshare.data.admin.retention;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Imported;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BankDeletionApiTest extends DataServiceTest {
  @Test
  void aTableThatALaterReleaseAddsIsEmptiedToo() throws SQLException {
    Bank bank = Imported.bankWithPlaces(api());
    Bank neighbor = Imported.bankWithPlaces(api());
    bank.upload(
        200,
        "donations",
        "Date,Source,Food Type,Pounds\n2020-06-01,usda,dry,7\nsoon,usda,dry,7",
        "badRows=skip");
    bank.startRun(Map.of("scenario", MadeUp.scenario(2, 1)));
    try (Connection connection = database.getConnection();
        Statement sql = connection.createStatement()) {
      sql.execute(
          "create table later (bank text, place text, foreign key (bank, place) references place)");
      sql.execute(
          "insert into later select bank, id from place where bank in ('%s', '%s')"
              .formatted(bank.id(), neighbor.id()));

      Bank.expect(204, bank.request().delete("?confirm=" + bank.id()));

      try (ResultSet left = sql.executeQuery("select string_agg(distinct bank, ' ') from later")) {
        assertThat(left.next()).isTrue();
        assertThat(left.getString(1)).isEqualTo(neighbor.id());
      }
      sql.execute("drop table later");
    }
    Bank.expect(404, bank.request().get("/sources"));
    assertThat(neighbor.get("/counties").get("total").asInt()).isEqualTo(4);
  }
}
