package org.fairshare.data.planning.replanning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.fairshare.data.DataServiceTest;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.OwnScenarios;
import org.fairshare.data.planning.outlooks.OutlookLifecycle;
import org.fairshare.data.planning.runs.RunLifecycle;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.EastAndWest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What happens between a review's reading of the records and its queuing of a run. */
@QuarkusTest
class ReviewsApiTest extends DataServiceTest {
  @Inject FoodBanks banks;
  @Inject Settings settings;
  @Inject Months months;
  @Inject OwnScenarios own;
  @Inject LedgerTotals ledger;
  @Inject Runs runs;
  @Inject RunLifecycle lifecycle;
  @Inject OutlookLifecycle outlooks;
  @Inject FollowUps followUps;

  private Bank bank;
  private YearMonth month;

  /** The food bank is due only for the test's own replanner, whose clock is ahead. */
  @BeforeEach
  void makeAFoodBankWithAGift() throws SQLException {
    month = YearMonth.now(ZoneId.of("UTC"));
    clock.set(month + "-15T15:00:00Z");
    bank = EastAndWest.bank(api());
    give(300);
    inDatabase("update food_bank set review_at = review_at + interval '1 hour' where id = ?", bank);
  }

  @Test
  void aPostDoesNotWaitForAReviewAndGetsOneOfItsOwn() {
    reviewWhile(() -> give(500));

    bank.awaitAt("/runs?month=" + month, list -> supplyOf(list.at("/items/0")) == 800);
  }

  @Test
  void aRunOfNewerRecordsIsNotSupersededByTheReview() {
    AtomicReference<String> asked = new AtomicReference<>();
    reviewWhile(
        () -> {
          give(500);
          asked.set(bank.startRun("{'month': '%s', 'foodType': 'dry'}".formatted(month)));
        });

    JsonNode newest = bank.get("/runs?month=" + month).at("/items/0");
    assertThat(newest.get("id").asText()).isEqualTo(asked.get());
    assertThat(newest.get("state").asText()).isEqualTo("QUEUED");
  }

  @Test
  void aSecondCopyLeavesAFoodBankThatIsBeingReviewed() {
    AtomicBoolean isReviewedTwice = new AtomicBoolean();
    reviewWhile(() -> replanner(() -> isReviewedTwice.set(true)).reviewIfDue(bank.id()));

    assertThat(isReviewedTwice).isFalse();
    assertThat(supplyOf(bank.get("/runs?month=" + month).at("/items/0"))).isEqualTo(300);
  }

  @Test
  void aRunThatBeginsAndEndsDuringAReviewIsNewsToIt() {
    Instant began = clock.instant();
    clock.set(month + "-15T15:10:00Z");
    String run = bank.startRun("{'month': '%s', 'foodType': 'dry'}".formatted(month));
    bank.request().post("/runs/" + run + "/cancel");
    bank.awaitRun(run, "CANCELLED");

    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              assertThat(runs.hasNewsSince(bank.id(), began)).isTrue();
              assertThat(runs.hasNewsSince(bank.id(), began.plus(Duration.ofMinutes(30))))
                  .isFalse();
            });
  }

  private void reviewWhile(Runnable meanwhile) {
    AtomicBoolean hasBegun = new AtomicBoolean();
    AtomicBoolean hasEnded = new AtomicBoolean();
    replanner(
            () -> {
              if (!hasBegun.getAndSet(true)) {
                meanwhile.run();
                hasEnded.set(true);
              }
            })
        .reviewIfDue(bank.id());
    assertThat(hasEnded).as("what was done during the review succeeded").isTrue();
  }

  private Replanner replanner(Runnable afterReading) {
    OwnScenarios interrupted =
        (read, period, plain) -> {
          afterReading.run();
          return own.of(read, period, plain);
        };
    return new Replanner(
        banks,
        new BankReview(
            banks,
            settings,
            months,
            interrupted,
            ledger,
            runs,
            lifecycle,
            outlooks,
            followUps,
            clock),
        Clock.offset(clock, Duration.ofDays(1)));
  }

  private void give(int pounds) {
    bank.post(
        201,
        "/donations",
        "{'date': '%s-02', 'county': 'east', 'foodType': 'dry', 'pounds': %s}"
            .formatted(month, pounds));
  }

  private double supplyOf(JsonNode run) {
    return run.isMissingNode()
        ? 0
        : bank
            .get("/runs/" + run.get("id").asText() + "/scenario")
            .findValues("localSupply")
            .stream()
            .mapToDouble(JsonNode::asDouble)
            .sum();
  }
}
