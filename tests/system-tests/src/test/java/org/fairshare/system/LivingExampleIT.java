package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneId;
import org.fairshare.system.harness.AllocationRule;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** The made-up food bank that a new data folder gets beside fbcenc. */
@OnTheSharedStack
class LivingExampleIT {
  private final Bank bank;

  LivingExampleIT(RunningStack stack) {
    bank = stack.api().bank("example");
  }

  @Test
  void itsTwelveMonthsEndTodayAndSayThatTheyAreMadeUp() {
    LocalDate newest =
        LocalDate.parse(bank.get("/distributions?size=1").at("/items/0/date").asText());
    JsonNode year = bank.get("/reports/history/agencies");

    // The stack may have started before midnight.
    assertThat(newest)
        .isBetween(
            LocalDate.now(ZoneId.of("America/New_York")).minusDays(1),
            LocalDate.now(ZoneId.of("America/New_York")));
    assertThat(bank.get("/reports/months").get("distributed")).hasSize(12);
    assertThat(year.get("notes").toString()).contains("made up");
    assertThat(bank.get("/agencies?size=1000").get("items"))
        .hasSizeGreaterThan(200)
        .allMatch(agency -> agency.get("approximate").asBoolean());
    assertThat(bank.get("/agency-doubts").get("doubts")).isEmpty();
  }

  @Test
  void thisMonthAndNextHaveFourPlansThatKeepToTheRule() {
    JsonNode months = bank.get("/reports/months").get("planned");

    assertThat(months).hasSizeGreaterThanOrEqualTo(2);
    for (JsonNode month : months) {
      assertThat(
              bank.get("/reports/months/" + month.asText() + "/agencies")
                  .get("plans")
                  .findValuesAsText("runId"))
          .hasSize(4);
    }
    bank.get("/reports/months/" + months.get(1).asText() + "/agencies")
        .get("plans")
        .findValuesAsText("runId")
        .forEach(run -> AllocationRule.check(bank, run));
  }

  @Test
  void itHasAProgramOfEachKind() {
    assertThat(bank.get("/programs").findValuesAsText("kind"))
        .containsExactlyInAnyOrder("shared", "restricted", "committed", "direct", "excluded");
    assertThat(bank.get("/reports/history/programs/tefap").get("outsiders")).isEmpty();
  }

  @Test
  void itOpensWithThisMonthsCalendar() {
    JsonNode schedule = bank.get("/schedules").at("/items/0");
    JsonNode calendar = bank.get("/schedules/" + schedule.get("id").asText() + "/calendar");

    assertThat(schedule.get("month").asText())
        .isEqualTo(bank.get("/distributions?size=1").at("/items/0/date").asText().substring(0, 7));
    assertThat(calendar.get("routes"))
        .isNotEmpty()
        .allMatch(route -> route.get("brokenRules").isEmpty());
  }
}
