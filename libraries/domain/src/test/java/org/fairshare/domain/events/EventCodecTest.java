package org.fairshare.domain.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.fairshare.domain.measures.Need;
import org.fairshare.domain.measures.Outcome;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.junit.jupiter.api.Test;

class EventCodecTest {
  private final Attempt attempt = new Attempt("bank", UUID.randomUUID(), 2);

  @Test
  void readsBackEveryKindOfEvent() {
    Scenario scenario =
        ScenarioBuilder.builder()
            .name("S")
            .counties(List.of(new County("a", "A", null, null, 1, 2, 3, 0)))
            .branches(List.of())
            .nationalSources(List.of())
            .distances(List.of())
            .parameters(Parameters.of(1, 2, 3, 0, null))
            .build();
    Plan plan = Plan.withoutRoom("No room", 3, 0.1);
    Period period = new Period(YearMonth.of(2016, 12), FoodType.DRY);
    UUID run = attempt.runId();
    List<Event> events =
        List.of(
            new Event.SolveRequested(
                attempt,
                SolveLimits.DEFAULT,
                "plan",
                new DocumentRef("hash", "token"),
                "token",
                true),
            new Event.StopRequested(attempt),
            new Event.SolveProgressed(attempt, "solver", new Progress(3, 2, 0.5)),
            new Event.SolveFinished(attempt, "solver", true, "hash"),
            new Event.SolveFailed(attempt, "Out of memory", false),
            new Event.SolveHandedBack(attempt),
            new Fact.RunSolved("bank", run, period, scenario, plan, false, null),
            new Fact.RunEnded(
                "bank", run, RunState.SUCCEEDED, "No room", Outcome.of(scenario, plan)),
            new Fact.BankDeleted("bank"),
            new Fact.TrialsPruned("bank", List.of(run)),
            new Fact.MonthPlanned("bank", period, run, 5),
            new Fact.PlanApproved("bank", period, run, 6),
            new Fact.StudyPlanned(
                "bank",
                UUID.randomUUID(),
                StudyKind.HUB,
                period,
                scenario,
                List.of(
                    new StudyPoint(
                        run,
                        scenario.parameters(),
                        false,
                        Map.of("a", 5.0),
                        new StudyPoint.Draw("2016-11", 3, 0)))),
            new Fact.DistributionsTotalled("bank", period, 7, Map.of("a", 1.5), Map.of()),
            new Fact.CountyDescribed(
                "bank",
                "a",
                8,
                "A",
                new Need(Map.of(2016, 9L), Map.of(FoodType.DRY, 2.0), Map.of())),
            new Fact.CountyDescribed("bank", "a", 9, "A", null),
            new Fact.BankDescribed(
                "bank",
                1,
                "Bank",
                1.2,
                Map.of(FoodType.DRY, 12.9),
                Map.of(FoodType.DRY, 0.5),
                "Made up",
                null,
                7.0,
                null));

    assertThat(
            events.stream().map(event -> EventCodec.decode(EventCodec.encode(event), Event.class)))
        .isEqualTo(events);
  }

  @Test
  void skipsFieldsThatALaterReleaseAdded() {
    Event event = new Event.StopRequested(attempt);

    assertThat(
            EventCodec.decode(
                EventCodec.encode(event).replaceFirst("\\{", "{\"later\":1,"), Event.class))
        .isEqualTo(event);
  }

  @Test
  void refusesAnotherVersion() {
    String json =
        EventCodec.encode(new Event.StopRequested(attempt))
            .replace("\"version\":1", "\"version\":2");

    assertThatThrownBy(() -> EventCodec.decode(json, Event.class))
        .hasMessageContaining("version 2");
  }
}
