package org.fairshare.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.opentelemetry.context.Context;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.TracingMetadata;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.facts.PaperJournals;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.ServiceAlone;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report service alone, which is sent the facts of {@link Paper}'s food bank. */
@QuarkusTest
@QuarkusTestResource(ServiceAlone.class)
class ReportsApiTest {
  private static final Period JUNE = new Period(Paper.JUNE, FoodType.DRY);

  @Inject @Any InMemoryConnector kafka;

  @Inject @RestClient PaperBooks books;

  @Inject @RestClient PaperJournals journals;

  private PaperJournals.Journal journal;
  private Bank bank;
  private Fact.RunSolved run;

  @BeforeEach
  void planJune() {
    journal = journals.open();
    bank = ServiceAlone.api().bank(journal.bank());
    run = Paper.run(Paper.SHIPMENTS);
    Paper paper = new Paper().planned(run);
    books.paper = paper;
    paper.facts().forEach(this::send);
    send(Paper.BANK);
  }

  private void send(Fact fact) {
    String event = EventCodec.encode(journal.write(fact));
    kafka
        .source("facts")
        .send(Message.of(event).addMetadata(TracingMetadata.withCurrent(Context.root())));
  }

  @Test
  void moneySpentLeavesLostFoodOutInTheJsonAndInTheFile() {
    JsonNode totals = bank.get("/reports/months/2020-06").get("totals");
    String csv = bank.request().get("/reports/months/2020-06?format=csv&table=totals").asString();

    // $120 of branches and $30 of transport bring 50 meals. The 50 lb that are lost are worth $50.
    assertThat(totals.at("/cost/total").asDouble()).isEqualTo(150);
    assertThat(totals.get("perMeal").asDouble()).isEqualTo(3);
    assertThat(totals.at("/cost/waste").asDouble()).isEqualTo(50);
    assertThat(csv.lines())
        .satisfiesExactly(
            header ->
                assertThat(header)
                    .endsWith("Money spent ($),Money spent on a meal ($)")
                    .doesNotContain("Total"),
            row -> assertThat(row).endsWith(",150,3"));
  }

  @Test
  void theHighestRevisionStandsWhateverTheOrder() {
    send(new Fact.DistributionsTotalled("bank", JUNE, 2, Map.of("a", 70.0), Map.of()));
    send(new Fact.DistributionsTotalled("bank", JUNE, 1, Map.of("a", 5.0), Map.of()));

    JsonNode month = bank.get("/reports/months/2020-06");
    assertThat(month.at("/counties/0/actualPounds").asInt()).isEqualTo(70);
  }

  @ParameterizedTest
  @CsvSource({"2020-07, csv", "2020-07, xlsx", "2020-07, json", "2020-06, csv"})
  void orderLimitsThatWouldWipeAnOrderingSystemsAreRefused(String month, String format) {
    JsonNode refusal =
        Bank.expect(
            409, bank.request().get("/reports/months/" + month + "/agencies?format=" + format));

    assertThat(Bank.codeOf(refusal)).isEqualTo("NO_PLAN");
    assertThat(refusal.get("detail").asText()).contains(month, "no order limits");
  }

  @Test
  void aViewerOfAnotherFoodBankIsRefused() {
    Function<String, Integer> statusFor =
        group ->
            new Api(bank.api().port(), ServiceAlone.tokenOf("someone", group))
                .bank(bank.id())
                .request()
                .get("/reports/months")
                .statusCode();

    assertThat(statusFor.apply("viewer:" + bank.id())).isEqualTo(200);
    assertThat(statusFor.apply("admin:another")).isEqualTo(403);
  }

  @Test
  void aReportThatNeedsTheDataServiceSaysThatItIsAway() {
    assertThat(
            Bank.codeOf(
                Bank.expect(
                    503, bank.request().get("/reports/runs/" + UUID.randomUUID() + "/cost"))))
        .isEqualTo("UNAVAILABLE");
  }
}
