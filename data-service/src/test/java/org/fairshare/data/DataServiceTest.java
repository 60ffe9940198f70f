package org.fairshare.data;

import io.quarkus.test.common.QuarkusTestResource;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.ServiceAlone;
import org.fairshare.testing.api.TestClock;
import org.junit.jupiter.api.AfterEach;

/**
 * The base of a {@code @QuarkusTest} of the data service. Each test makes a food bank of its own.
 */
@QuarkusTestResource(ServiceAlone.class)
public abstract class DataServiceTest {
  @Inject protected TestClock clock;
  @Inject protected DataSource database;

  protected Api api() {
    return ServiceAlone.api();
  }

  /** Runs a statement that has the food bank as its one parameter. */
  protected void inDatabase(String sql, Bank bank) throws SQLException {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setString(1, bank.id());
      statement.execute();
    }
  }

  @AfterEach
  void resetTheClock() {
    clock.reset();
  }

  static class Clocks {
    @Produces
    @Singleton
    TestClock settable() {
      return new TestClock();
    }
  }
}
