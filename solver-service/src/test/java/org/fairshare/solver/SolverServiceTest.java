package org.fairshare.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.kafka.Record;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.DocumentRef;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.ScenarioReader;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.Test;

/** The solver service alone, from a request on its channel to its events and its stored result. */
@QuarkusTest
class SolverServiceTest {
  private static final SolveLimits UNENDING = new SolveLimits(0, 3_600);

  @Inject @Any InMemoryConnector kafka;
  @Inject DocumentsInMemory documents;

  private Attempt ask(String kind, Map<String, Object> input, SolveLimits limits) {
    Attempt attempt = new Attempt("bank", UUID.randomUUID(), 1);
    DocumentRef scenario = documents.keep(ScenarioReader.read(Json.write(input).getBytes(UTF_8)));
    kafka
        .source("solve-requests")
        .send(
            EventCodec.encode(
                new Event.SolveRequested(attempt, limits, kind, scenario, "token", false)));
    return attempt;
  }

  private <E extends Event.SolverEvent> E awaitEvent(Attempt attempt, Class<E> type) {
    return await()
        .until(
            () ->
                kafka.<Record<String, String>>sink("solver-events").received().stream()
                    .map(
                        message ->
                            EventCodec.decode(
                                message.getPayload().value(), Event.SolverEvent.class))
                    .filter(event -> event.attempt().equals(attempt) && type.isInstance(event))
                    .map(type::cast)
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  @Test
  void storesAPlanThatDeliversAllTheFood() {
    Map<String, Object> scenario = MadeUp.scenario(2, 1);

    Event.SolveFinished finished =
        awaitEvent(ask("plan", scenario, SolveLimits.DEFAULT), Event.SolveFinished.class);

    assertThat(finished.stopped()).isFalse();
    assertThat(documents.read(finished.result(), Plan.class).deliveredPounds())
        .isCloseTo(
            Json.tree(scenario).findValues("localSupply").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum(),
            within(0.05));
  }

  @Test
  void stopsWithItsBestPlanWhenItIsToldTo() {
    Attempt attempt = ask("plan", MadeUp.scenario(80, 12), UNENDING);
    awaitEvent(attempt, Event.SolveProgressed.class);

    kafka.source("solve-control").send(EventCodec.encode(new Event.StopRequested(attempt)));

    Event.SolveFinished finished = awaitEvent(attempt, Event.SolveFinished.class);
    assertThat(finished.stopped()).isTrue();
    assertThat(documents.read(finished.result(), Plan.class).status())
        .isEqualTo(PlanStatus.FEASIBLE);
  }

  @Test
  void failsAKindThatItDoesNotKnow() {
    assertThat(
            awaitEvent(ask("later", MadeUp.scenario(2, 1), UNENDING), Event.SolveFailed.class)
                .reason())
        .contains("Upgrade the solvers");
  }
}
